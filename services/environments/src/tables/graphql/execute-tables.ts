import type { CallInput, RawReply } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { formatGraphQLError, logIfUnexpected } from '@braid/subgraph';
import { OperationTypeNode } from 'graphql';
import type { EnvironmentsContext } from '../../context.js';
import type { Run } from '../../storage/pools.js';
import type { Filter } from '../queries/filter.js';
import { insertRows } from '../queries/insert.js';
import {
  type Changed,
  changedJson,
  deleteRows,
  type Row,
  updateRows,
  type Writing,
} from '../queries/mutate.js';
import { byKey, listJson, narrow, oneJson, sourceOf } from '../queries/select.js';
import { upsertRows } from '../queries/upsert.js';
import { requireEveryVariable } from '../queries/write-filter.js';
import type { Table } from '../shape/shape.js';
import { Budget } from '../statements/limits.js';
import { toRowError } from '../statements/row-error.js';
import { readJson } from '../statements/run-statement.js';
import { type Scope, Statement } from '../statements/statement.js';
import { viewerOf } from '../statements/viewer.js';
import { readOperation, type RootField, type ValidOperation } from './read-operation.js';
import { MAX_RETRIES, tablesForRetry } from './retries.js';
import { callersTables, type ServedTables } from './served-tables.js';

/** The JSON text of `data`, and the error of each root field that failed. */
interface Result {
  data: string;
  failures: { key: string; error: unknown }[];
}

export async function executeTables(
  context: EnvironmentsContext,
  { version, request }: CallInput<'environments.executeTables'>,
): Promise<RawReply> {
  let served = await callersTables(context, version);
  for (let retries = 0; ; retries++) {
    const operation = readOperation(served.graph, request);
    if ('errors' in operation) return { refused: operation.errors };
    const execute = operation.type === OperationTypeNode.MUTATION ? mutate : query;
    const { data, failures } = await execute(context, served, operation);
    if (!failures[0]) return { json: `{"data":${data}}` };

    const newer = retries < MAX_RETRIES && (await tablesForRetry(context, served, failures[0].error));
    if (newer) {
      served = newer;
      continue;
    }
    const errors = failures.map(({ key, error }) => {
      const thrown = toRowError(error, served.tables);
      logIfUnexpected(context.log, thrown, request);
      return formatGraphQLError({ message: '', path: [key] }, thrown);
    });
    return { json: `{"errors":${JSON.stringify(errors)},"data":${data}}` };
  }
}

const dataOf = (fields: RootField[], values: string[]): string =>
  `{${fields.map(({ key }, index) => `"${key}":${values[index] ?? 'null'}`).join()}}`;

/** Each root field is one statement. All are written, and so checked and costed, before any runs. */
async function query(
  { caller, pools }: EnvironmentsContext,
  { storage }: ServedTables,
  { fields }: ValidOperation,
): Promise<Result> {
  const budget = new Budget();
  const failures: Result['failures'] = [];
  // Only a row by key may be null. Any other failure takes all of the data with it.
  const isLost = (): boolean =>
    fields.some(({ key, target }) => target?.action !== 'one' && failures.some((each) => each.key === key));
  const fail = (key: string, error: unknown): string => {
    failures.push({ key, error });
    return 'null';
  };

  const steps = fields.map((field): string | ((run: Run) => Promise<string>) => {
    const { key, target, typename = '', args, children } = field;
    if (!target) return `"${typename}"`;
    try {
      const statement = new Statement({ viewer: viewerOf(caller, 'read'), budget });
      const source = sourceOf(statement, target.table);
      const json =
        target.action === 'one'
          ? oneJson(statement, narrow(statement, source, byKey(target.table, args)), children)
          : listJson(statement, source, field);
      return (run) => readJson(run, statement, json);
    } catch (error) {
      return fail(key, error);
    }
  });

  // In turn, so that one operation takes one connection however many fields it has.
  const values: string[] = [];
  for (const [index, step] of steps.entries()) {
    if (isLost()) break;
    if (typeof step === 'string') values.push(step);
    else
      values.push(
        await pools.read(storage, step).catch((error: unknown) => fail(fields[index]?.key ?? '', error)),
      );
  }
  return { data: isLost() ? 'null' : dataOf(fields, values), failures };
}

/** All of the fields commit together, or none does. */
async function mutate(
  { caller, pools }: EnvironmentsContext,
  { storage }: ServedTables,
  { fields, variables }: ValidOperation,
): Promise<Result> {
  let key = fields.find(({ target }) => target)?.key ?? '';
  try {
    const scope: Scope = { viewer: viewerOf(caller, 'write'), budget: new Budget() };
    const values: string[] = [];
    await pools.write(storage, async (run) => {
      for (const field of fields) {
        const { target, typename = '', children } = field;
        if (!target) {
          values.push(`"${typename}"`);
          continue;
        }
        key = field.key;
        requireEveryVariable(field, variables);
        const keepsRows = children.some(({ name }) => name === 'items');
        const writing = { ...scope, run, keepsRows, jsonAsText: field.args.jsonAsText === true };
        values.push(
          await changedJson(writing, target.table, await write(writing, target.table, field), children),
        );
      }
    });
    return { data: dataOf(fields, values), failures: [] };
  } catch (error) {
    return { data: 'null', failures: [{ key, error }] };
  }
}

function write(writing: Writing, table: Table, { target, args }: RootField): Promise<Changed> {
  switch (target?.action) {
    case 'insert':
      return insertRows(writing, table, args.rows as Row[]);
    case 'upsert':
      return upsertRows(writing, table, args.rows as Row[], args.on as string[] | undefined);
    case 'update':
      return updateRows(writing, table, args.filter as Filter, args.set as Row);
    case 'delete':
      return deleteRows(writing, table, args.filter as Filter);
    default:
      throw new BraidError('BAD_REQUEST', 'This field is no mutation.');
  }
}
