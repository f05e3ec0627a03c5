import { BraidError, parseInput } from '@braid/errors';
import pg from 'pg';
import { z } from 'zod';
import type { EnvironmentsContext } from '../context.js';
import { type Environment, openEnvironment } from '../environments/find-environment.js';
import { withEnvironmentLock } from '../environments/lock.js';
import { markUnread, refreshSchema } from '../environments/refresh-schema.js';
import { withSession } from '../storage/sessions.js';
import { runStatement, type SqlResult } from './read-result.js';
import { toSqlError } from './sql-error.js';
import { splitStatements, type Statement } from './statements.js';

const USUALLY_ROWS_ONLY = /^(SELECT|WITH|VALUES|TABLE|SHOW|EXPLAIN|INSERT|UPDATE|DELETE|MERGE)\b/;
/** A script that wraps itself in a transaction is already in one. */
const OPENS_OR_COMMITS = /^(BEGIN|START TRANSACTION|COMMIT|END)\b/;
const ENDS_TRANSACTION = /^(ABORT|PREPARE TRANSACTION|ROLLBACK(?!( WORK| TRANSACTION)? TO))\b/;
/** SELECT INTO, or a function, can change the schema from a statement that looks harmless. */
const WROTE_TO_CATALOG = `
  SELECT FROM pg_catalog.pg_stat_xact_sys_tables
  WHERE schemaname = 'pg_catalog' AND n_tup_ins + n_tup_upd + n_tup_del > 0 LIMIT 1`;

export async function executeSql(
  context: EnvironmentsContext,
  input: { projectId: string; environmentName: string; sql: string },
): Promise<SqlResult> {
  const environment = await openEnvironment(context, input.projectId, input.environmentName, 'write');
  const { sql } = parseInput(z.object({ sql: z.string() }), input);
  const statements = splitStatements(sql).filter(({ opening }) => !OPENS_OR_COMMITS.test(opening));
  if (statements.length === 0) throw new BraidError('VALIDATION_FAILED', 'The SQL holds no statement.');
  for (const statement of statements) checkAllowed(sql, statement);

  const inTransaction = (current: Environment, finish: Finish): Promise<SqlResult> =>
    withSession(context, current.storage, async (client) => {
      await client.query('BEGIN');
      const result = await runAll(client, sql, statements);
      await finish(client);
      return result;
    });

  if (statements.every(({ opening }) => USUALLY_ROWS_ONLY.test(opening))) {
    // No lock unless it turns out to be needed, so that reads and writes of rows go on during a merge.
    return inTransaction(environment, async (client) => {
      if ((await client.query(WROTE_TO_CATALOG)).rowCount === 0) await commit(client);
      else
        await withEnvironmentLock(context, environment, 'shared', () =>
          commitSchemaEdit(context, environment, client),
        );
    });
  }
  return withEnvironmentLock(context, environment, 'shared', (current) =>
    inTransaction(current, (client) => commitSchemaEdit(context, current, client)),
  );
}

type Finish = (client: pg.Client) => Promise<void>;

function checkAllowed(sql: string, { opening, text, offset }: Statement): void {
  if (ENDS_TRANSACTION.test(opening)) {
    const message = 'the script runs in one transaction, which it cannot end itself.';
    throw new BraidError('SQL_ERROR', `Line ${lineAt(sql, offset)}: ${message}`);
  }
  if (opening.startsWith('COPY') && /\b(STDIN|STDOUT)\b/i.test(text)) {
    const message = 'COPY has no stream to use here. Use INSERT (pg_dump --inserts) or SELECT.';
    throw new BraidError('SQL_ERROR', `Line ${lineAt(sql, offset)}: ${message}`);
  }
}

async function runAll(client: pg.Client, sql: string, statements: Statement[]): Promise<SqlResult> {
  let result: SqlResult = { rows: [], rowCount: 0 };
  for (const statement of statements) {
    result = await runStatement(client, statement.text, statement === statements.at(-1)).catch(
      (error: unknown) => {
        const position = error instanceof pg.DatabaseError ? Number(error.position ?? 1) - 1 : 0;
        throw toSqlError(error, `Line ${lineAt(sql, statement.offset + position)}: `);
      },
    );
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
  await markUnread(context, environment);
  await commit(client);
  await refreshSchema(context, environment);
}

function lineAt(sql: string, offset: number): number {
  return sql.slice(0, offset).split('\n').length;
}
