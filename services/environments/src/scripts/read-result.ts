import type { Socket } from 'node:net';
import { BraidError } from '@braid/errors';
import { parseJson } from '@braid/json';
import pg from 'pg';
import { z } from 'zod';

const MAX_ROWS = 100_000;
const MAX_BYTES = 64 * 1024 * 1024;

export const SqlResult = z
  .object({
    columns: z.array(z.string()).describe('In order. Of those that share a name, a row has only the last.'),
    rows: z.array(z.custom<object>()).describe('Each is an object, by column name.'),
    rowCount: z.int().describe('The rows that it returned or changed.'),
  })
  .meta({ title: 'SqlResult', description: 'The result of the last statement.' });
export type SqlResult = z.output<typeof SqlResult>;

type Parser = (text: string) => unknown;

const { builtins } = pg.types;
const TEXT_ARRAY = 1009;
/** The driver's defaults would turn these into numbers or local dates, and so change them. */
const keptAsText = new Set<number>([
  builtins.DATE,
  builtins.TIMESTAMP,
  builtins.TIMESTAMPTZ,
  builtins.INTERVAL,
  builtins.BYTEA,
]);
const keptAsTextArrays = new Set([1182, 1115, 1185, 1187, 1001, 1231]);
const defaultParser = pg.types.getTypeParser as (oid: number) => Parser;

/** JSON has no NaN or Infinity. */
const parseFloat: Parser = (text) => (Number.isFinite(Number(text)) ? Number(text) : text);

function arrayOf(parse: Parser): Parser {
  const parseElements = (each: unknown): unknown =>
    Array.isArray(each) ? each.map(parseElements) : typeof each === 'string' ? parse(each) : null;
  return (text) => parseElements(defaultParser(TEXT_ARRAY)(text));
}

/** By the oid of a type and of its array. */
const exactParsers = new Map(
  (
    [
      [builtins.FLOAT4, 1021, parseFloat],
      [builtins.FLOAT8, 1022, parseFloat],
      [builtins.JSON, 199, parseJson],
      [builtins.JSONB, 3807, parseJson],
    ] as const
  ).flatMap(([oid, arrayOid, parse]): [number, Parser][] => [
    [oid, parse],
    [arrayOid, arrayOf(parse)],
  ]),
);

function parserOf(oid: number): Parser {
  if (keptAsText.has(oid)) return String;
  return exactParsers.get(oid) ?? defaultParser(keptAsTextArrays.has(oid) ? TEXT_ARRAY : oid);
}

/** Runs exactly one statement. Rows are dropped as they arrive unless `keepRows` is set. */
export function runStatement(client: pg.Client, text: string, keepRows: boolean): Promise<SqlResult> {
  // The extended protocol refuses a second statement, so none can slip past the splitter.
  const config = { text, queryMode: 'extended', types: { getTypeParser: parserOf } };
  const socket = client.connection.stream as Socket;
  const rows: object[] = [];
  const firstByte = socket.bytesRead;

  return new Promise<SqlResult>((resolve, reject) => {
    const enforceLimits = (): void => {
      if (rows.length <= MAX_ROWS && socket.bytesRead - firstByte <= MAX_BYTES) return;
      const message = `The result is over the limit of ${MAX_ROWS} rows or 64 MB. Nothing was changed. Add a LIMIT.`;
      reject(new BraidError('PAYLOAD_TOO_LARGE', message));
      socket.destroy();
    };
    socket.on('data', enforceLimits);
    client
      .query(new pg.Query<object>(config))
      .on('row', (row) => keepRows && rows.push(row))
      .on('error', reject)
      .on('end', (result) => {
        enforceLimits();
        socket.off('data', enforceLimits);
        resolve({
          columns: result.fields.map(({ name }) => name),
          rows,
          rowCount: result.rowCount ?? rows.length,
        });
      });
  });
}
