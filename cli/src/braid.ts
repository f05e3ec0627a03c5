#!/usr/bin/env node
import { stringifyJson } from '@braid/json';
import { readSettings, type ServiceName, serviceNames } from '@braid/settings';
import { Argument, Command } from 'commander';
import { addAppCommands } from './app/commands.js';
import { addBundleCommands } from './bundles/commands.js';
import type { MailOptions } from './client/mail.js';
import { addEnvCommands } from './env/commands.js';
import { exitCodes, runProgram } from './exit.js';
import { addInstallationCommands } from './installation/commands.js';

/** Set by the bundler. */
declare const BRAID_VERSION: string;

// Commands are imported when they run, so that a small one does not load the whole server.
const program = new Command('braid')
  .description('A self-hosted backend for data apps. Settings are BRAID_* environment variables.')
  .version(BRAID_VERSION)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : exitCodes.usage));

program
  .command('start')
  .description('run all of Braid in one process')
  .action(async () => {
    const { start } = await import('./server/start.js');
    await start(readSettings(process.env));
  });

program
  .command('serve')
  .description('run the gateway or one service, as part of a cluster')
  .addArgument(new Argument('<name>').choices(['gateway', ...serviceNames]))
  .action(async (name: ServiceName | 'gateway') => {
    const { serve } = await import('./server/serve.js');
    await serve(name, readSettings(process.env));
  });

program
  .command('ready')
  .description('exit with 0 if the process at BRAID_HOST and BRAID_PORT is ready for requests')
  .action(async () => {
    const { checkReady } = await import('./client/ready.js');
    await checkReady(readSettings(process.env));
  });

addInstallationCommands(program);
addEnvCommands(program);
addBundleCommands(program);
addAppCommands(program);

program
  .command('graphql <operation>')
  .description('send a GraphQL operation to a running Braid, and print its data')
  .option('-p, --project <id or slug>', 'the project', 'default')
  .option('-e, --environment <name>', 'the environment whose tables it reaches', 'master')
  .action(async (operation: string, { project, environment }: { project: string; environment: string }) => {
    const { createClient } = await import('./client/client.js');
    const headers = { 'x-project-id': project, environment };
    console.log(
      stringifyJson(await createClient(readSettings(process.env)).graphql(operation, {}, headers), 2),
    );
  });

program
  .command('mail')
  .description('show the mail that a running Braid has kept, for want of BRAID_SMTP_URL')
  .option('-t, --to <address>', 'only mail to this address')
  .option('-n, --limit <count>', 'how many of the newest', '20')
  .option('--json', 'print JSON')
  .action(async (options: MailOptions) => {
    const { showMail } = await import('./client/mail.js');
    await showMail(readSettings(process.env), options);
  });

program
  .command('demo')
  .description('walk through the main features against a running Braid')
  .action(async () => {
    const { runDemo } = await import('./demo/demo.js');
    await runDemo(readSettings(process.env));
  });

await runProgram(program);
