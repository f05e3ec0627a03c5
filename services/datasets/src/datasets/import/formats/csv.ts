import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { BraidError } from '@braid/errors';
import { CsvError, parse } from 'csv-parse';
import { bound } from '../../../storage/sql.js';
import type { Segment } from '../../../storage/table.js';
import { save } from './decode.js';
import { findLayout, isBlank, type Layout, LENIENT } from './layout.js';
import type { ImportOptions } from './options.js';
import { type Cells, isStartOf } from './profile.js';
import { type Destination, typeCells } from './type-cells.js';

const HEAD_BYTES = 64 * 1024;
const MAX_RECORD_BYTES = 2_000_000;

export function csvLine(cells: string[], delimiter = ','): string {
  return `${cells.map((cell) => (/^[\w .:/-]*$/.test(cell) && !cell.includes(delimiter) ? cell : `"${cell.replaceAll('"', '""')}"`)).join(delimiter)}\n`;
}

export async function readHead(file: string): Promise<string> {
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES)).finally(() => handle.close());
  const text = buffer.toString('utf8', 0, bytesRead);
  return bytesRead < HEAD_BYTES ? text : text.slice(0, text.lastIndexOf('\n') + 1 || undefined);
}

/** DuckDB reads a tidy file as it is. Any other is first written again tidily, which also finds its bad rows. */
export async function importCsv(destination: Destination, file: string): Promise<Segment> {
  const { options } = destination;
  const head = await readHead(file);
  if (!head.trim()) throw new BraidError('VALIDATION_FAILED', 'The file is empty.');
  if (head.split('\0', 4).length > 3)
    throw new BraidError(
      'VALIDATION_FAILED',
      'The file is not CSV, TSV, Excel (.xlsx), JSON, NDJSON or Parquet.',
    );
  const layout = findLayout(head, options);
  const { delimiter, header, width, start, isSpaced } = layout;
  if (destination.detected.encoding) destination.detected.delimiter = delimiter;
  destination.detected.hasHeaders = Boolean(header);

  const columns = Array.from({ length: width }, (_cell, index) => `t${index}`);
  const isRepeatedHeader =
    width > 1 && header
      ? header.map((name, index) => `coalesce(t${index}, '') = ${bound(name)}`).join(' AND ')
      : 'false';
  const cellsOf = (path: string, dialect: string): Cells => ({
    sql: `FROM read_csv(${bound(path)}, auto_detect = false, quote = '"', escape = '"', compression = 'none', buffer_size = ${2 * MAX_RECORD_BYTES}, ${dialect},
            columns = {${columns.map((name) => `${name}: 'VARCHAR'`).join(', ')}})
          WHERE CASE WHEN ${isRepeatedHeader} THEN false ${columns.map((name) => `WHEN ${name} > '!' OR trim(${name}) <> '' THEN true`).join(' ')} END`,
    names: header?.map((name) => name.replace(/\s+/g, ' ').trim()) ?? columns.map(() => ''),
    isJson: false,
    presumes: ({ style }) => style?.[0] === 'decimalSeparator' && presumedPoint(delimiter, head) === style[1],
    async locate(column, text) {
      for await (const { cells, line } of rowsOf(file, layout))
        if (isStartOf(text, cells[column])) return `line ${line}`;
      return 'the file';
    },
  });

  if (start === (header ? 1 : 0) && !isSpaced) {
    // `""` is an empty text, unless the file quotes everything.
    const dialect = `delim = ${bound(delimiter)}, header = ${String(start === 1)}, max_line_size = ${MAX_RECORD_BYTES},
      allow_quoted_nulls = ${String(head.startsWith('"'))}`;
    try {
      return await typeCells(destination, cellsOf(file, dialect));
    } catch (error) {
      if (error instanceof BraidError || !/CSV|sniff/i.test(String(error))) throw error;
    }
  }
  await save(`${file}.tidy`, tidy(file, layout, options));
  return typeCells(destination, cellsOf(`${file}.tidy`, `delim = ',', header = false, new_line = '\\n'`));
}

/** Files with semicolons come from where the comma is the decimal mark, and those with commas from where it is not. */
function presumedPoint(delimiter: string, head: string): string | undefined {
  if (delimiter === ',') return '.';
  if (delimiter === ';') return /\d\.\d{3}\b/.test(head) ? undefined : ',';
  return /\d,\d{3}\b/.test(head) ? undefined : '.';
}

function badRow(line: number, problem: string): BraidError {
  return new BraidError('VALIDATION_FAILED', `The row in line ${line} ${problem}.`, { line });
}

async function* rowsOf(
  file: string,
  { delimiter, start, isSpaced }: Layout,
): AsyncIterable<{ cells: string[]; line: number }> {
  const lines = new WeakMap<string[], number>();
  let [next, records] = [1, 0];
  const parser = parse({
    ...LENIENT,
    delimiter,
    ltrim: isSpaced,
    max_record_size: MAX_RECORD_BYTES,
    on_record(cells) {
      lines.set(cells, next);
      next += 1 + (cells.join().match(/\r\n?|\n/g)?.length ?? 0);
      return records++ < start || isBlank(cells) ? null : cells;
    },
  });
  const source = createReadStream(file).on('error', (error) => parser.destroy(error));
  try {
    for await (const cells of source.pipe(parser) as AsyncIterable<string[]>)
      yield { cells, line: lines.get(cells) ?? 0 };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw badRow(
      next,
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? 'is over 2 MB, or has a quote that is not closed'
        : 'has a quote that is not closed',
    );
  } finally {
    source.destroy();
  }
}

async function* tidy(file: string, layout: Layout, { padShortRows }: ImportOptions): AsyncIterable<string> {
  const { width, header = [] } = layout;
  const named = header.findLastIndex((name) => name.trim()) + 1 || width;
  let text = '';
  for await (const { cells, line } of rowsOf(file, layout)) {
    const counts = `has ${cells.length} of ${width} cells`;
    if (!isBlank(cells.slice(width)))
      throw badRow(
        line,
        `${counts}. Quote a value that holds the delimiter, or set uploadOptions.delimiter or skipRows`,
      );
    if (cells.length < named && !padShortRows)
      throw badRow(line, `${counts}. Set uploadOptions.padShortRows to leave the rest empty`);
    text += csvLine(Array.from({ length: width }, (_cell, index) => cells[index] ?? ''));
    if (text.length < HEAD_BYTES) continue;
    yield text;
    text = '';
  }
  yield text;
}
