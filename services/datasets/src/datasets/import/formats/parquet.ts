import { BraidError, causeOf } from '@braid/errors';
import { uniqueNames } from '../../../storage/column-names.js';
import { convert, finite, type Kind, kindFor } from '../../../storage/kinds.js';
import { bound } from '../../../storage/sql.js';
import { checkWidth, type Segment } from '../../../storage/table.js';
import type { Destination } from './type-cells.js';

/** By DuckDB's name for the type. Anything else is kept as text. */
const TYPES: [type: RegExp, kind: Kind, cast: (sql: string) => string][] = [
  [/^VARCHAR\[\]$/, 'list', (sql) => `to_json(${sql})::VARCHAR`],
  [/^(STRUCT|MAP|JSON)|\]$/, 'object', (sql) => `to_json(${sql})::VARCHAR`],
  [/^(U?(TINYINT|SMALLINT|INTEGER)|BIGINT)$/, 'integer', (sql) => `${sql}::BIGINT`],
  [/^(FLOAT|DECIMAL\((\d|1[0-5]),)/, 'double', (sql) => finite(`${sql}::VARCHAR::DOUBLE`)],
  [/^DOUBLE$/, 'double', (sql) => `CASE WHEN isfinite(${sql}) THEN ${sql} END`],
  [/^(DECIMAL|UBIGINT|U?HUGEINT)/, 'decimal', (sql) => `${sql}::VARCHAR`],
  [/^DATE$/, 'day', (sql) => `${sql}::TIMESTAMP`],
  [/^TIMESTAMP/, 'instant', (sql) => `${sql}::TIMESTAMP`],
  [/^BOOLEAN$/, 'boolean', (sql) => sql],
  [/^BLOB$/, 'string', (sql) => `base64(${sql})`],
];

export async function importParquet(
  { stores, datasetId, expected }: Destination,
  file: string,
): Promise<Segment> {
  const source = `read_parquet(${bound(file)}, hive_partitioning = false)`;
  try {
    const described = await stores.duckDb.work(`DESCRIBE FROM ${source}`);
    checkWidth(described.length);
    const columns = uniqueNames(described.map(([name]) => String(name))).map((name, index) => {
      const [, own = 'string', cast] = TYPES.find(([type]) => type.test(String(described[index]?.[1]))) ?? [];
      const value = cast?.(`p${index}`) ?? `p${index}::VARCHAR`;
      const dataType = expected.get(name);
      const kind = dataType ? kindFor(dataType, own) : own;
      const misfit = `error(${bound(`The field "${name}" is a ${dataType ?? ''}, and the file has `)} || p${index}::VARCHAR)`;
      return {
        name,
        kind,
        sql:
          kind === own
            ? value
            : `coalesce(${convert(value, own, kind)}, CASE WHEN p${index} IS NOT NULL THEN ${misfit} END)`,
      };
    });
    const sql = `SELECT ${columns.map((column, index) => `${column.sql} AS c${index}`).join(', ')}
      FROM ${source} AS file(${columns.map((_column, index) => `p${index}`).join(', ')})`;
    return await stores.segments.write(datasetId, { sql, columns });
  } catch (error) {
    if (
      error instanceof BraidError ||
      !/^(Invalid|Conversion|Not implemented|TProtocol|IO Error.*Parquet)/i.test(causeOf(error))
    )
      throw error;
    const [reason = ''] = causeOf(error).replaceAll(file, 'upload').split('\n');
    throw new BraidError('VALIDATION_FAILED', `The Parquet file cannot be read: ${reason}`);
  }
}
