import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf } from '@braid/errors';
import { decodeDocument } from '@braid/text';
import { type Action, type Outcome, reportOutcome, type Session } from '../client/session.js';
import { CommandError, exitCodes } from '../exit.js';

const operations = (count: number): string => `${count} ${count === 1 ? 'operation' : 'operations'}`;

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const names = await readdir(path, { recursive: true });
  return names
    .filter((name) => /\.(graphql|gql)$/i.test(name))
    .sort()
    .map((name) => join(path, name));
}

/** Sends the files as `documents`. The server counts them, so its messages get their names here. */
async function withDocuments<Value>(
  { ask, options }: Session,
  paths: unknown,
  operation: string,
  input: object = {},
): Promise<Value> {
  const files = (await Promise.all((paths as string[]).map(filesAt))).flat();
  const documents = await Promise.all(files.map(async (file) => decodeDocument(await readFile(file), file)));
  const variables = { input: { ...input, documents, environmentName: options.environment } };
  return ask<Value>('Checking the operations', operation, variables, { namesProject: false }).catch(
    (error: unknown) => {
      if (error instanceof Error)
        error.message = error.message.replace(
          /^Document (\d+)/,
          (label, number) => files[Number(number) - 1] ?? label,
        );
      throw error;
    },
  );
}

export const check: Action = async (session, [paths]) => {
  const { operationCount, problems } = await withDocuments<{ operationCount: number; problems: string[] }>(
    session,
    paths,
    'query ($input: CheckOperationBundleInput!) { checkOperationBundle(input: $input) { operationCount problems } }',
  );
  const success = problems.length === 0;
  const message = `Checked ${operations(operationCount)} against ${session.options.environment ?? ''}: ${success ? 'all' : 'not all'} fit.`;
  return { ...reportOutcome({ success, message }, ...problems), json: { success, message, problems } };
};

export const push: Action = async (session, [name, paths]) => {
  const bundle = await withDocuments<{ name: string; version: number; operations: unknown[] }>(
    session,
    paths,
    'mutation ($input: CreateOperationBundleInput!) { createOperationBundle(input: $input) { id name version operations { name hash } } }',
    { name },
  );
  const message = `${bundle.name}@${bundle.version} has ${operations(bundle.operations.length)}.`;
  return { ...reportOutcome({ success: true, message }), json: bundle };
};

export const grant: Action = async ({ ask, options }, [bundleId, clientId]) => {
  let variables: unknown;
  try {
    variables = JSON.parse(options.variables ?? '{}');
  } catch (cause) {
    throw new CommandError(exitCodes.usage, `--variables must be JSON: ${causeOf(cause)}`, { cause });
  }
  const operation =
    'mutation ($input: GrantOperationBundleInput!) { grantOperationBundle(input: $input) { success message warnings } }';
  const input = {
    bundleId,
    clientId,
    variables,
    clearVariables: options.clear,
    environmentName: options.environment,
  };
  const outcome = await ask<Outcome & { warnings: string[] }>(
    'Granting',
    operation,
    { input },
    { namesProject: false },
  );
  return reportOutcome(outcome, ...outcome.warnings.map((warning) => `Warning: ${warning}`));
};
