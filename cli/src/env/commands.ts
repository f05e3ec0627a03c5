import { type Command, Option } from 'commander';
import { runsActionsOf } from '../client/run-action.js';

const run = runsActionsOf(() => import('./actions.js'));

export function addEnvCommands(program: Command): void {
  const env = program
    .command('env')
    .description("work with a running Braid's environments")
    .configureHelp({ showGlobalOptions: true })
    .option('-p, --project <id or slug>', 'the project', 'default')
    .option('--json', 'print the result as JSON, and ask nothing');

  env.command('list').description('show the environments as a tree').action(run('list'));

  env
    .command('branch <name>')
    .description('make an environment from another')
    .option('--from <environment>', 'the source', 'master')
    .option('--full', 'copy the rows as well as the schema')
    .option('--no-policies', 'leave the table policies behind')
    .option('--auth-settings', 'copy the sign-in settings and roles, without users or secrets')
    .option('--webhooks', 'copy the webhooks, inactive and without their secrets')
    .action(run('branch'));

  env
    .command('delete <name>')
    .description('delete an environment, and keep its backups')
    .action(run('remove'));

  env
    .command('sql <environment> [sql]')
    .description('run SQL in one transaction: the argument, a file, or standard input')
    .option('-f, --file <path>', 'read the SQL from a file')
    .option('--encoding <name>', 'of a file that is neither UTF-8 nor UTF-16, such as windows-1252')
    .action(run('sql'));

  env
    .command('diff')
    .description('show what a merge could apply')
    .argument('<source>')
    .argument('[target]', 'the environment to compare with', 'master')
    .option('--exit-code', 'exit with 5 if there are changes, and with 4 if there are conflicts')
    .action(run('diff'));

  env
    .command('merge')
    .description('merge schema changes, with tick boxes on a terminal')
    .argument('<source>')
    .argument('[target]', 'the environment to change', 'master')
    .option('-y, --yes', 'ask nothing, and apply the changes that are selected by default')
    .addOption(
      new Option('--all', 'apply every change, those that break or widen access too').conflicts([
        'only',
        'table',
      ]),
    )
    .option('--only <ids...>', 'apply just these changes or conflicts')
    .option('--table <names...>', "apply just these tables' default changes")
    .option('--include <ids...>', 'also apply these unselected changes or conflicts')
    .option('--keep-target', "keep the target's side of the conflicts that are not named")
    .option('--fingerprint <value>', 'refuse if either side has changed since that diff')
    .option('--dry-run', 'try the real rows, and change nothing')
    .action(run('merge'));

  env.command('history [environment]').description('list merges, newest first').action(run('history'));

  env
    .command('backup [environment]')
    .description('back up an environment (master by default)')
    .option('--label <text>', 'a note to find it by')
    .option('--list', 'list the backups instead')
    .action(run('backup'));

  env
    .command('restore <backup-id> <environment>')
    .description('restore a backup into an environment or a new name, after backing up what it replaces')
    .option('--dry-run', 'check the backup and show the policies that would change, and change nothing')
    .action(run('restore'));
}
