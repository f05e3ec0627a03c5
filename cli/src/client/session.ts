import { causeOf } from '@braid/errors';
import { stringifyJson } from '@braid/json';
import { readSettings } from '@braid/settings';
import { exitCodes } from '../exit.js';
import { printable } from '../terminal/output.js';
import { withProgress } from '../terminal/progress.js';
import { createClient } from './client.js';

/** The flags of all `env` and `bundle` commands. */
export interface Options {
  project: string;
  json?: boolean;
  from?: string;
  full?: boolean;
  policies?: boolean;
  authSettings?: boolean;
  webhooks?: boolean;
  file?: string;
  encoding?: string;
  exitCode?: boolean;
  yes?: boolean;
  all?: boolean;
  only?: string[];
  table?: string[];
  include?: string[];
  keepTarget?: boolean;
  fingerprint?: string;
  dryRun?: boolean;
  label?: string;
  list?: boolean;
  environment?: string;
  variables?: string;
  clear?: string[];
}

export interface Session {
  options: Options;
  /** Sends an operation that has one root field and uses `$projectId` or `$input`. Returns that field's value. */
  ask: <Value>(
    progress: string,
    operation: string,
    variables?: { input?: object; environmentName?: string },
    how?: { namesProject: boolean },
  ) => Promise<Value>;
}

/** What a command found or did, for programs and for people. */
export interface Report {
  json: unknown;
  text: string;
  exitCode?: number;
}

export type Action = (session: Session, args: (string | undefined)[]) => Promise<Report>;

export interface Outcome {
  success: boolean;
  message: string;
}

export function reportOutcome(outcome: Outcome, ...details: string[]): Report {
  return {
    json: outcome,
    text: printable([outcome.message, ...details].join('\n')),
    exitCode: outcome.success ? 0 : exitCodes.failed,
  };
}

export async function runAction(action: Action, args: string[], options: Options): Promise<void> {
  const projectId = options.project;
  const session: Session = {
    options,
    async ask<Value>(
      progress: string,
      operation: string,
      { input, ...others }: { input?: object } = {},
      { namesProject } = { namesProject: true },
    ) {
      const named = namesProject ? { projectId } : {};
      const variables = input ? { input: { ...named, ...input } } : { ...named, ...others };
      const reply = createClient(readSettings(process.env)).graphql<Record<string, Value>>(
        operation,
        variables,
        { 'x-project-id': projectId },
      );
      return Object.values(await withProgress(progress, reply))[0] as Value;
    },
  };
  const {
    json,
    text,
    exitCode = 0,
  } = await action(session, args).catch((error: unknown) => {
    if (options.json) console.log(JSON.stringify({ success: false, message: causeOf(error) }, null, 2));
    throw error;
  });
  const stream = !options.json && exitCode === exitCodes.failed ? process.stderr : process.stdout;
  stream.write(`${options.json ? stringifyJson(json, 2) : text}\n`);
  process.exitCode = exitCode;
}
