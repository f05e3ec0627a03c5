import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { inScript, readScript, type Statement, toSqlError, withSession } from '@braid/user-sql';
import type pg from 'pg';
import { z } from 'zod';
import { type EnvironmentsContext, useCase } from '../context.js';
import { inEnvironment } from '../core/api-types.js';
import { holdEnvironmentLock, withEnvironmentLock } from '../core/environment-lock.js';
import type { Environment } from '../core/environment.js';
import { openEnvironment } from '../core/find-environment.js';
import { withConnectionSlot } from '../core/locks.js';
import { recordAccessChanges } from '../core/record-access-changes.js';
import { markUnread, refreshSchema, storedSchemaOf } from '../core/refresh-schema.js';
import { accessChanges } from '../schema/diff/access.js';
import { captureHeirs } from '../storage/capture-triggers.js';
import { writesSuspended } from '../storage/suspend-writes.js';
import { sqlStateOf } from '../tables/graphql/retries.js';
import { runStatement, SqlResult } from './read-result.js';

const USUALLY_ROWS_ONLY = /^(SELECT|WITH|VALUES|TABLE|SHOW|EXPLAIN|INSERT|UPDATE|DELETE|MERGE)\b/;
const MAY_INHERIT = /\bINHERITS?\b/i;
/** SELECT INTO, or a function, can change the schema from a statement that looks harmless. */
const WROTE_TO_CATALOG = `
  SELECT FROM pg_catalog.pg_stat_xact_sys_tables
  WHERE schemaname = 'pg_catalog' AND n_tup_ins + n_tup_upd + n_tup_del > 0 LIMIT 1`;

export const executeSql = useCase({
  description: "Runs a script in one transaction, as the environment's database role.",
  allow: requireMember,
  input: inEnvironment.extend({ sql: z.string().describe('One statement or many.') }),
  output: SqlResult,
  run: async (context, { projectId, environmentName, sql }) =>
    runScript(context, await openEnvironment(context, projectId, environmentName, 'write'), sql),
});

function runScript(context: EnvironmentsContext, environment: Environment, sql: string): Promise<SqlResult> {
  const statements = readScript(sql);
  if (statements.length === 0) throw new BraidError('VALIDATION_FAILED', 'The SQL holds no statement.');

  const inTransaction = (current: Environment, finish: Finish): Promise<SqlResult> =>
    withSession(context, current.storage, async (client) => {
      await client.query('BEGIN');
      const result = await runAll(client, sql, statements);
      await finish(client);
      return result;
    });

  if (statements.every(({ opening }) => USUALLY_ROWS_ONLY.test(opening))) {
    // No lock unless it turns out to be needed, so that reads and writes of rows go on during a merge.
    const finish: Finish = async (client) => {
      if ((await client.query(WROTE_TO_CATALOG)).rowCount === 0) await commit(client);
      else
        await holdEnvironmentLock(context, environment, 'shared', () =>
          commitSchemaEdit(context, environment, client),
        );
    };
    return withConnectionSlot(environment.projectId, () => inTransaction(environment, finish)).catch(
      async (error: unknown) => {
        throw (await isFromRestore(context, environment, error)) ? writesSuspended(error) : error;
      },
    );
  }
  return withEnvironmentLock(context, environment, 'shared', (current) =>
    inTransaction(current, (client) => commitSchemaEdit(context, current, client)),
  );
}

/** A restore takes the role's privileges away, may end its connections, and then drops it. */
async function isFromRestore(
  { prisma }: EnvironmentsContext,
  { storageName }: Environment,
  error: unknown,
): Promise<boolean> {
  if (!/^(42501|42704|57P01|28)/.test(sqlStateOf(error))) return false;
  return (await prisma.storage.count({ where: { name: storageName, writesSuspended: false } })) === 0;
}

type Finish = (client: pg.Client) => Promise<void>;

async function runAll(client: pg.Client, sql: string, statements: Statement[]): Promise<SqlResult> {
  let result: SqlResult = { columns: [], rows: [], rowCount: 0 };
  for (const statement of statements) {
    result = await runStatement(client, statement.text, statement === statements.at(-1)).catch(
      (error: unknown) => {
        throw inScript(error, sql, statement);
      },
    );
    // At once, since the rest of the script may write to the table that now inherits.
    if (!USUALLY_ROWS_ONLY.test(statement.opening) && MAY_INHERIT.test(statement.text))
      await captureHeirs(client);
  }
  return result;
}

async function commit(client: pg.Client): Promise<void> {
  // Deferred constraints are checked here.
  await client.query('COMMIT').catch((error: unknown) => {
    throw toSqlError(error);
  });
}

async function commitSchemaEdit(
  context: EnvironmentsContext,
  environment: Environment,
  client: pg.Client,
): Promise<void> {
  const before = await storedSchemaOf(context, environment.storageName);
  await markUnread(context, environment);
  await commit(client);
  // Another request may be the first to read the new schema, so the comparison is made here, where the author is known.
  const changes = accessChanges(before.objects, (await refreshSchema(context, environment)).objects);
  const userId = requireMember(context.caller).user.id;
  await recordAccessChanges(context.prisma, environment, changes, { userId, through: 'sql' });
}
