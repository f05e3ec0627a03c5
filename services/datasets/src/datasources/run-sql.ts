import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { holdsExactNumbers, isJsonObject, stringifyJson } from '@braid/json';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../context.js';
import { datasourceKind } from '../core/ownership/kinds.js';
import { bindInputs, parameterValues, withBigInts, withDigitsAsText } from '../core/parameters/inputs.js';
import { checkReadOnly, parametersIn, parseSql } from '../core/parameters/parse-sql.js';
import { toStatement } from '../core/parameters/statement.js';
import type { Dialect, Statement } from '../drivers/driver.js';
import { collect } from './collect-rows.js';
import { readFrom, withDatasource } from './connect.js';
import { connectionOf, dialectOf } from './connection.js';
import { datasourceId } from './datasource.js';
import { QueryResults, rowLimit } from './query-results.js';

const MAX_TIMEOUT_MS = 30_000;

/** Drivers write an object as JSON, and `JSON.stringify` can write neither a bigint nor a long number. */
function toPositional(value: unknown): unknown {
  if (isJsonObject(value) && holdsExactNumbers(value)) return stringifyJson(value);
  return Array.isArray(value) ? withDigitsAsText(value) : withBigInts(value);
}

export const sqlRequest = z.strictObject({
  sql: z.string('Give sql'),
  params: z
    .union([z.array(z.unknown().transform(toPositional)), parameterValues])
    .default([])
    .describe("A list for the database's own placeholders, or an object for `:name`."),
  limit: rowLimit,
  timeout: z.int().min(1).max(MAX_TIMEOUT_MS).default(MAX_TIMEOUT_MS).describe('In milliseconds.'),
});
const input = sqlRequest.extend({ id: datasourceId });

function statementOf({ sql, params }: z.output<typeof sqlRequest>, dialect: Dialect): Statement {
  if (Array.isArray(params)) return { text: sql, values: params };
  const parts = parseSql(sql, dialect);
  return toStatement(parts, bindInputs({}, parametersIn(parts), params), dialect);
}

export const queryDatasource = useCase({
  description: 'Runs one statement on a datasource, in a transaction that can only read.',
  allow: requireMember,
  input,
  output: QueryResults,
  async run(context, request) {
    const datasource = await findOwned(datasourceKind, context, request.id, 'run');
    const statement = statementOf(request, dialectOf(datasource));
    checkReadOnly(request.sql, dialectOf(datasource));
    const limits = { timeoutMs: request.timeout, signal: context.whenGone?.() };
    return collect(request.limit, (consume) => readFrom(context, datasource, statement, limits, consume));
  },
});

export const executeDatasourceSql = useCase({
  description:
    "Runs SQL that may write on a datasource, and commits it. An environment's datasource only reads.",
  allow: requireMember,
  input,
  output: QueryResults,
  async run(context, request) {
    const datasource = await findOwned(datasourceKind, context, request.id, 'write');
    const statement = statementOf(request, dialectOf(datasource));
    if (connectionOf(datasource).type === 'environment')
      throw new BraidError(
        'FORBIDDEN',
        "An environment's datasource only reads. Change it with executeSql, which tracks its schema.",
      );
    const limits = { timeoutMs: request.timeout, signal: context.whenGone?.() };
    let rowCount = 0;
    const results = await collect(request.limit, (consume) =>
      withDatasource(context, datasource, 'write', limits, async (session) => {
        // Stopping early would lose the commit.
        rowCount = await session.write(
          statement,
          request.timeout,
          async (columns, rows) => (await consume(columns, rows)) || true,
        );
      }),
    );
    return { ...results, rowCount };
  },
});
