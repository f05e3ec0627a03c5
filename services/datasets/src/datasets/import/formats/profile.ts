import type { DuckDb } from '../../../storage/duckdb.js';
import { isPlaceholder, PLACEHOLDER, type Reading } from './readings.js';

/** Rows as text, before their types are known. */
export interface Cells {
  /** A SELECT with `t0`, `t1` and so on. From JSON it also has their types, as `y0`, `y1`. */
  sql: string;
  /** Empty for a column that has none. */
  names: string[];
  isJson: boolean;
  /** For a number that could be read in two ways, when nothing else in the file says which. */
  presumes: (reading: Reading) => boolean;
  /** Where a value with this `startOf` first is, such as "line 7". */
  locate(column: number, text: string): Promise<string>;
}

export interface Profile {
  /** How many different texts the column has, and how many of them are more than a placeholder. */
  texts: number;
  values: number;
  example: string;
  /** Two readings with the same `digest` give the same values. */
  outcomes: { reading: Reading; misfits: number; misfit: string; digest: string }[];
}

/** A profile quotes a cell once for each reading, so it takes only the start of a long one. */
const QUOTED_LENGTH = 1000;

export const startOf = (cell: string): string => `left(${cell}, ${QUOTED_LENGTH})`;

export function isStartOf(quoted: string, cell: string | null | undefined): boolean {
  return quoted.length < QUOTED_LENGTH ? cell === quoted : cell?.startsWith(quoted) === true;
}

/** Leaves out the readings that a column's first cells rule out by their look. */
export async function plausible(
  duckDb: DuckDb,
  { sql, names }: Cells,
  candidates: Reading[][],
): Promise<Reading[][]> {
  const rows = await duckDb.work(
    `SELECT ${names.map((_name, column) => `t${column}`).join(', ')} FROM (${sql}) LIMIT 3`,
  );
  return candidates.map((readings, column) => {
    const values = rows
      .map((row) => row[column])
      .filter((text): text is string => typeof text === 'string' && !PLACEHOLDER.test(text));
    return readings.filter(({ look }) => values.every((text) => look?.test(text) !== false));
  });
}

/** Tries each column's readings on its cells. The columns are stacked, so that a wide file needs no longer SQL. */
export async function profile(
  duckDb: DuckDb,
  cells: Cells,
  candidates: Reading[][],
  limit?: number,
): Promise<Profile[]> {
  const readings = [...new Set(candidates.flat())];
  const columns = [...candidates.keys()];
  const stack = (cell: (column: number) => string): string => `unnest([${columns.map(cell).join(', ')}])`;
  const stacked = `SELECT DISTINCT * FROM (SELECT ${stack(String)} AS col, ${stack((column) => `t${column}`)} AS text,
      ${cells.isJson ? stack((column) => `y${column}`) : `''`} AS type
    FROM (FROM (${cells.sql}) ${limit ? `LIMIT ${limit}` : ''})) WHERE text IS NOT NULL`;
  const parsed = readings.map((reading, index) => {
    const users = columns.filter((column) => candidates[column]?.includes(reading));
    return `, hash(CASE WHEN col IN (${users.join(', ')}) THEN ${reading.parse('text', 'type')} END) AS r${index}`;
  });
  const misfit = (index: number): string => `FILTER (r${index} = hash(NULL) AND is_value)`;
  const outcomes = readings.map(
    (_reading, index) =>
      `, count(*) ${misfit(index)}, min(${startOf('text')}) ${misfit(index)}, sum(r${index})::VARCHAR`,
  );
  const rows =
    await duckDb.work(`SELECT col, count(*), count(*) FILTER (is_value), min(${startOf('text')}) FILTER (is_value)${outcomes.join('')}
    FROM (SELECT col, text, NOT ${isPlaceholder('text')} AS is_value${parsed.join('')} FROM (${stacked})) GROUP BY col`);

  const byColumn = new Map(rows.map(([column, ...rest]) => [column, rest]));
  return candidates.map((own, column) => {
    const [texts = 0, values = 0, example, ...cells] = byColumn.get(column) ?? [];
    return {
      texts: Number(texts),
      values: Number(values),
      example: String(example),
      outcomes: own.map((reading) => {
        const [misfits = 0, misfit, digest] = cells.slice(readings.indexOf(reading) * 3);
        return { reading, misfits: Number(misfits), misfit: String(misfit), digest: String(digest) };
      }),
    };
  });
}
