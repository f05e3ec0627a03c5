import type { Command } from 'commander';
import { runsActionsOf } from '../client/run-action.js';

const run = runsActionsOf(() => import('./actions.js'));
const FILES = '.graphql files, folders of them, or manifests in JSON';

export function addBundleCommands(program: Command): void {
  const bundle = program
    .command('bundle')
    .description('manage the GraphQL operations that partners may run')
    .configureHelp({ showGlobalOptions: true })
    .option('-p, --project <id or slug>', 'the project', 'default')
    .option('-e, --environment <name>', 'the environment', 'master')
    .option('--json', 'print the result as JSON');

  bundle
    .command('check')
    .description('check operations against an environment')
    .argument('<paths...>', FILES)
    .action(run('check'));

  bundle
    .command('push <name>')
    .description('add a version of a bundle, unless the newest is the same')
    .argument('<paths...>', FILES)
    .action(run('push'));

  bundle
    .command('grant <bundle> <client>')
    .description('approve a client for name@version, or for the newest version')
    .option('--variables <json>', 'values that replace whatever the partner sends')
    .option('--clear <names...>', 'variables that an earlier grant fixed, and that the partner may now fill')
    .action(run('grant'));
}
