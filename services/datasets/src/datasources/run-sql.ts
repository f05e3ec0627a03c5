import { BraidError, parseInput } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { datasourceKind } from '../ownership/kinds.js';
import { bindInputs } from '../queries/inputs.js';
import { toStatement } from '../queries/languages/parts.js';
import { checkReadOnly, parametersIn, parseSql } from '../queries/languages/sql.js';
import { refuse } from '../search/dsl/scope.js';
import { readFrom, withDatasource } from './connect.js';
import { connectionOf, dialectOf } from './datasource.js';
import { collect, DEFAULT_ROWS, MAX_ROWS, type Results } from './results.js';

const MAX_TIMEOUT_MS = 30_000;

const request = z
  .strictObject({
    sql: z.string().optional(),
    query: z.string().optional(),
    params: z.union([z.array(z.json()), z.record(z.string(), z.unknown())]).default([]),
    limit: z.int().min(1).max(MAX_ROWS).default(DEFAULT_ROWS),
    timeout: z.int().min(1).max(MAX_TIMEOUT_MS).default(MAX_TIMEOUT_MS),
  })
  .transform(({ sql, query, ...rest }) => ({ ...rest, sql: sql ?? query ?? refuse('Give sql.') }));

/** `params` is a list for the database's own placeholders, or an object for `:name`. */
export async function runSql(
  context: DatasetsContext,
  reference: unknown,
  mode: 'read' | 'write',
  input: unknown,
): Promise<Results> {
  const datasource = await findOwned(datasourceKind, context, reference, mode === 'read' ? 'run' : 'write');
  const { sql, params, limit, timeout } = parseInput(request, input);
  const dialect = dialectOf(datasource);
  const parts = parseSql(sql, dialect);
  const statement = Array.isArray(params)
    ? { text: sql, values: params }
    : toStatement(parts, bindInputs({}, parametersIn(parts), params), dialect);
  const limits = { timeoutMs: timeout, signal: context.whenGone?.() };
  if (mode === 'read') {
    checkReadOnly(sql, dialect);
    return collect(limit, (consume) => readFrom(context, datasource, statement, limits, consume));
  }

  if (connectionOf(datasource).type === 'environment')
    throw new BraidError(
      'FORBIDDEN',
      "An environment's datasource only reads. Change it with executeSql, which tracks its schema.",
    );
  let rowCount = 0;
  const results = await collect(limit, (consume) =>
    withDatasource(context, datasource, 'write', limits, async (session) => {
      // Stopping early would lose the commit.
      rowCount = await session.write(
        statement,
        timeout,
        async (columns, rows) => (await consume(columns, rows)) || true,
      );
    }),
  );
  return { ...results, rowCount };
}
runSql.input = request;
