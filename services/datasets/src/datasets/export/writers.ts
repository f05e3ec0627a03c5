import { appendFile } from 'node:fs/promises';
import type { ViewField } from '../../search/view.js';
import type { DuckDb } from '../../storage/duckdb.js';
import { convert, dataTypeOf } from '../../storage/kinds.js';
import { bound, literal } from '../../storage/sql.js';

/** What a writer is given: the fields, and a FROM clause with the rows in order. */
export type Writer = (duckDb: DuckDb, fields: ViewField[], rows: string, file: string) => Promise<unknown>;

/** A spreadsheet runs a cell that begins with one of these, unless an apostrophe comes first. */
const escapeFormula = (text: string): string => `regexp_replace(${text}, '^(\\s*[=+@-]|[\\t\\r])', '''\\1')`;

export const writeCsv: Writer = async (duckDb, fields, rows, file) => {
  const cells = fields.map(({ sql, kind }) =>
    dataTypeOf(kind) === 'number'
      ? convert(sql, kind, 'string')
      : escapeFormula(convert(sql, kind, 'string')),
  );
  const quoted = (text: string): string =>
    `CASE WHEN regexp_matches(${text}, '[",;\\t\\r\\n]') THEN '"' || replace(${text}, '"', '""') || '"' ELSE coalesce(${text}, '') END`;
  const line = (texts: string[]): string =>
    `array_to_string(list_transform([${texts.join(', ') || "''"}], lambda cell: ${quoted('cell')}), ',') || chr(13) || chr(10)`;
  const [[header] = []] = await duckDb.read(
    `SELECT ${line(fields.map(({ name }) => escapeFormula(bound(name))))}`,
  );
  // The mark tells Excel that the file is UTF-8.
  await appendFile(file, `\ufeff${String(header)}`);
  for await (const lines of duckDb.stream(`SELECT ${line(cells)} ${rows}`))
    await appendFile(file, lines.join(''));
};

/** Parquet takes its names from the SQL alone, so this is the one place where they are written into it, quoted. */
export const writeParquet: Writer = (duckDb, fields, rows, file) => {
  const cells = fields.map(({ name, sql, kind }) => {
    const type =
      {
        day: '::DATE',
        instant: '::TIMESTAMPTZ',
        object: '::JSON',
        list: '::JSON::VARCHAR[]',
        geo_point: '::JSON',
      }[kind as string] ?? '';
    return `(${sql})${type} AS "${name.replaceAll('"', '""')}"`;
  });
  return duckDb.work(
    `COPY (SELECT ${cells.join(', ') || 'NULL AS empty'} FROM (SELECT * ${rows}) AS kept) TO ${literal(file)} (FORMAT parquet)`,
  );
};
