import { parse } from 'csv-parse/sync';
import type { ImportOptions } from './options.js';

/** Where the table is in a delimited file. */
export interface Layout {
  delimiter: string;
  /** The cells of the header row as they are written. */
  header: string[] | undefined;
  width: number;
  /** How many records come before the first row of data. */
  start: number;
  /** A space follows each delimiter. */
  isSpaced: boolean;
}

export const LENIENT = {
  relax_column_count: true,
  relax_quotes: true,
  record_delimiter: ['\r\n', '\n', '\r'],
};

/** On a tie the first wins, because a comma is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', ',', '|'];
const RECORDS_READ = 200;

const filled = (cells: string[]): number => cells.filter((cell) => cell.trim()).length;
export const isBlank = (cells: string[]): boolean => cells.every((cell) => !cell.trim());

/** Numbers and dates are data, but a year may well name a column. */
const looksLikeData = (cells: string[]): boolean =>
  cells.some((cell) => /^\s*-?\d[\d.,:/ TZ-]*$/.test(cell) && !/^\s*(19|20)\d\d\s*$/.test(cell));

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, often], [b, asOften]) => asOften - often || b - a)[0]?.[0] ?? 0;
}

function fitness(records: string[][]): number {
  const widths = records.filter((cells) => !isBlank(cells)).map(({ length }) => length);
  const width = commonest(widths.filter((each) => each > 1));
  const table = widths.slice(widths.indexOf(width));
  const fits = table.filter((each) => each === width).length;
  // A delimiter that only a few values hold is none.
  return width > 1 && fits * 3 >= widths.length ? 1 + fits / table.length : 0;
}

/** From the file's first lines. */
export function findLayout(head: string, options: ImportOptions): Layout {
  const skipped = options.skipRows ?? 0;
  const read = (delimiter: string, ltrim = false): string[][] =>
    parse(head, {
      ...LENIENT,
      delimiter,
      ltrim,
      skip_records_with_error: true,
      to: skipped + RECORDS_READ,
    }).slice(skipped);
  const declared = /^"?sep=(.)"?\s*[\r\n]/.exec(head)?.[1];
  const delimiter =
    options.delimiter ??
    declared ??
    DELIMITERS.map((each) => ({ each, score: fitness(read(each)) })).reduce((best, next) =>
      next.score > best.score ? next : best,
    ).each;

  const records = read(delimiter).map((cells, index) => (declared && index + skipped === 0 ? [] : cells));
  const first = records.findIndex((cells) => !isBlank(cells));
  const at = options.skipRows === undefined ? findHeader(records, options.hasHeaders !== false) : first;
  const cells = records[at] ?? [];
  const isSpaced =
    delimiter !== '\t' && cells.length > 1 && cells.slice(1).every((cell) => /^ \S/.test(cell));
  const header = isSpaced ? (read(delimiter, true)[at] ?? cells) : cells;
  if (options.hasHeaders === false)
    return { delimiter, header: undefined, width: header.length, start: skipped + at, isSpaced };
  return { delimiter, header, width: header.length, start: skipped + at + 1, isSpaced };
}

/** The first row that is about as full as the table's rows. What is above it is a title or notes. */
function findHeader(records: string[][], hasHeaders: boolean): number {
  const rows = records.filter((cells) => !isBlank(cells));
  const usual = commonest(rows.map(filled));
  const width = commonest(rows.map(({ length }) => length));
  const isFull = (cells: string[] = []): boolean =>
    filled(cells) > usual / 2 && cells.length >= Math.min(width, usual);
  let at = records.findIndex((cells) => isFull(cells));
  // Notes such as "Exported, 2024-05-01" can be as wide as a narrow table, and end with an empty row.
  const gap = records.findIndex((cells, index) => index > at && isBlank(cells));
  const next = records.findIndex((cells, index) => index > gap && !isBlank(cells));
  const [above = [], below = []] = [records[at], records[next]];
  const isNotes =
    gap > 0 &&
    gap - at <= 8 &&
    filled(below) > filled(above) &&
    filled(below) >= usual &&
    !looksLikeData(below) &&
    filled(above) <= 2 &&
    (above.length < below.length ||
      gap - at === 1 ||
      records.slice(at, gap).every((cells) => filled(cells) <= 2));
  if (isNotes) at = next;
  // A header may have few names, but then data follows it at once.
  const before = records[at - 1];
  if (
    hasHeaders &&
    before &&
    !isBlank(before) &&
    (looksLikeData(records[at] ?? []) || filled(before) > 1) &&
    !looksLikeData(before)
  ) {
    const isHeaderItself = !looksLikeData(records[at] ?? []) && looksLikeData(records[at + 1] ?? []);
    if (!isHeaderItself) at--;
  }
  return Math.max(at, 0);
}
