import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { BraidError } from '@braid/errors';
import type { DatasetsContext } from '../context.js';
import { type Consumer, type ResultColumn, type TextRow, toValue } from '../drivers/driver.js';
import { uniqueNames } from '../storage/column-names.js';
import { withScratch } from '../storage/duckdb.js';
import { dataTypeOf, type Kind } from '../storage/kinds.js';
import { bound } from '../storage/sql.js';
import { checkWidth, type Table, tableOf } from '../storage/table.js';
import type { QueryResults } from './query-results.js';

const MAX_CHARACTERS = 64 * 1024 * 1024;
const MAX_LINE_BYTES = 8 * 1024 * 1024;

function kindOf({ type, variant, precision = Infinity }: ResultColumn): Kind {
  if (variant) return variant === 'texts' ? 'list' : 'decimal';
  if (type === 'decimal') return precision <= 15 ? 'double' : 'decimal';
  if (type === 'timestamp' || type === 'timestamptz') return 'instant';
  if (type === 'json') return 'object';
  return type === 'date' ? 'day' : type;
}

/** Gathers rows for a reply, up to `limit` of them and 64 MB. */
export async function collect(
  limit: number,
  run: (consume: Consumer) => Promise<unknown>,
): Promise<QueryResults> {
  const results: QueryResults = { rows: [], rowCount: 0, fields: [], truncated: false };
  let characters = 0;
  await run((columns, rows) => {
    const names = uniqueNames(columns.map(({ name }) => name));
    results.fields = columns.map((column, index) => ({
      name: names[index] ?? '',
      dataType: dataTypeOf(kindOf(column)),
      dataTypeID: column.dataTypeID,
    }));
    for (const row of rows) {
      results.truncated = results.rowCount === limit || characters > MAX_CHARACTERS;
      if (results.truncated) return false;
      for (const cell of row) characters += cell?.length ?? 0;
      results.rowCount = results.rows.push(
        Object.fromEntries(
          columns.map(({ type }, index) => [names[index] ?? '', toValue(row[index] ?? null, type)]),
        ),
      );
    }
    return true;
  });
  return results;
}

/** Streams the rows through a file into a table, so that memory does not grow with their number. */
export function storeRows(
  { duckDb, segments }: DatasetsContext,
  datasetId: string,
  run: (consume: Consumer) => Promise<unknown>,
): Promise<Table> {
  return withScratch(duckDb, async (folder) => {
    const path = join(folder, 'rows.csv');
    const file = createWriteStream(path, { highWaterMark: 1024 * 1024 });
    const written = finished(file);
    const seen = { columns: [] as ResultColumn[], longestBatch: 0 };
    const streaming = run(async (columns, rows) => {
      seen.columns = columns;
      const lines = Buffer.from(toCsv(columns, rows));
      if (lines.length > MAX_LINE_BYTES && rows.some((row) => Buffer.byteLength(row.join()) > MAX_LINE_BYTES))
        throw new BraidError('PAYLOAD_TOO_LARGE', 'A row of a dataset may take 8 MB.');
      seen.longestBatch = Math.max(seen.longestBatch, lines.length);
      if (!file.write(lines)) await Promise.race([once(file, 'drain'), written]);
      return true;
    });
    await Promise.all([streaming.finally(() => file.end()), written]);

    const { columns } = seen;
    checkWidth(columns.length);
    const names = uniqueNames(columns.map(({ name }) => name));
    const lineBytes = Math.min(seen.longestBatch + 1024, MAX_LINE_BYTES * 8);
    const sql = `SELECT ${[...columns.map((column, index) => `${cellSql(`t${index}`, column)} AS c${index}`), 'row'].join(', ')}
      FROM read_csv(${bound(path)}, auto_detect = false, header = false, delim = ',', quote = '"', escape = '"', new_line = '\\n',
        allow_quoted_nulls = false, max_line_size = ${lineBytes}, buffer_size = ${Math.max(2 * lineBytes, MAX_LINE_BYTES / 2)},
        columns = {${[...columns.map((_column, index) => `t${index}`), 'row'].map((name) => `${name}: 'VARCHAR'`).join(', ')}})`;
    return tableOf([
      await segments.write(datasetId, {
        sql,
        columns: columns.map((column, index) => ({ name: names[index] ?? '', kind: kindOf(column) })),
      }),
    ]);
  });
}

/** Each line ends with one more cell, so that a row of nulls is not an empty line. */
function toCsv(columns: ResultColumn[], rows: TextRow[]): string {
  const isText = columns.map(({ type }) => type === 'string' || type === 'json');
  let text = '';
  for (const row of rows) {
    for (let index = 0; index < row.length; index++) {
      const cell = row[index];
      if (cell == null) text += ',';
      else
        text += isText[index] ? `"${cell.includes('"') ? cell.replaceAll('"', '""') : cell}",` : `${cell},`;
    }
    text += '0\n';
  }
  return text;
}

/** What a dataset cannot hold (NaN, infinity, MySQL's zero date) becomes no value. */
function cellSql(text: string, column: ResultColumn): string {
  const kind = kindOf(column);
  const isFinite = `${text} NOT IN ('NaN', 'Infinity', '-Infinity', 'infinity', '-infinity')`;
  if (kind === 'day' || kind === 'instant')
    return `CASE WHEN ${isFinite} THEN TRY_CAST(${text} AS TIMESTAMP) END`;
  if (kind === 'double' || kind === 'decimal')
    return `CASE WHEN ${isFinite} THEN ${text}${kind === 'double' ? '::DOUBLE' : ''} END`;
  if (kind === 'integer') return `${text}::BIGINT`;
  return kind === 'boolean' ? `${text} = 't'` : text;
}
