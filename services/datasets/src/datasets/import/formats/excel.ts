import { BraidError, causeOf } from '@braid/errors';
import { checkWidth, type Segment } from '../../../storage/table.js';
import { csvLine, importCsv } from './csv.js';
import { save } from './decode.js';
import type { Destination } from './type-cells.js';
import { type Element, unescapeText, withWorkbook, type Workbook } from './workbook.js';

const DAY_MS = 86_400_000;
const DAYS_BEFORE_1970 = { from1900: 25_569, from1904: 24_107 };

/** Writes a sheet as CSV, and imports that, so that titles, headers and types are found in the one way. */
export async function importExcel(destination: Destination, file: string): Promise<Segment> {
  const { options } = destination;
  const csv = `${file}.csv`;
  await withWorkbook(file, async (workbook) => {
    const { path, width } = await chooseSheet(workbook, options.sheet);
    await save(csv, linesOf(workbook, path, width));
  }).catch((error: unknown) => {
    if (error instanceof BraidError) throw error;
    throw new BraidError(
      'VALIDATION_FAILED',
      `The file is not an Excel workbook that can be read: ${causeOf(error)}`,
    );
  });
  return importCsv({ ...destination, options: { ...options, delimiter: ',', padShortRows: true } }, csv);
}

/** The named sheet, or the first that has more than a column of notes. */
async function chooseSheet(workbook: Workbook, name?: string): Promise<{ path: string; width: number }> {
  const sheets = workbook.sheets.filter((sheet) => (name ? sheet.name === name : !sheet.isHidden));
  let fallback: { path: string; width: number } | undefined;
  for (const { path } of sheets) {
    let [width, wideRows, count] = [0, 0, 0];
    for await (const rows of rowsOf(workbook, path)) {
      for (const { cells } of rows) {
        width = Math.max(width, cells.length);
        if (cells.filter(Boolean).length > 1) wideRows++;
      }
      if ((count += rows.length) > 200) break;
    }
    checkWidth(width);
    if (wideRows > 1) return { path, width };
    if (width > (fallback?.width ?? 0)) fallback = { path, width };
  }
  if (fallback) return fallback;
  const names = workbook.sheets.map((sheet) => `"${sheet.name}"`).join(', ');
  throw new BraidError(
    'VALIDATION_FAILED',
    name
      ? `uploadOptions.sheet: "${name}" has no rows. The sheets are ${names}.`
      : 'The file is not an Excel workbook, or is empty.',
  );
}

/** One line for each row number, so that a message about a line names the row. */
async function* linesOf(workbook: Workbook, path: string, width: number): AsyncIterable<string> {
  let written = 0;
  for await (const rows of rowsOf(workbook, path)) {
    yield rows
      .map(({ number, cells }) => {
        const gap = '\n'.repeat(Math.max(0, Math.min(number, 2 ** 20) - written - 1));
        written = number;
        return (
          gap +
          csvLine(Array.from({ length: Math.max(width, cells.length) }, (_cell, index) => cells[index] ?? ''))
        );
      })
      .join('');
  }
}

async function* rowsOf(
  workbook: Workbook,
  path: string,
): AsyncIterable<{ number: number; cells: (string | undefined)[] }[]> {
  let cells: (string | undefined)[] = [];
  let [text, column, number] = ['', -1, 0];
  for await (const batch of workbook.read(path)) {
    const rows = [];
    for (const element of batch) {
      const { name, parent, attributes } = element;
      if (name === 'v' || (name === 't' && parent !== 'rPh')) text += element.text;
      else if (name === 'c') {
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        if (text) cells[column] = valueOf(workbook, element, text);
        text = '';
      } else if (name === 'row') {
        number = Number(attributes.r ?? number + 1);
        rows.push({ number, cells });
        [cells, column] = [[], -1];
      }
    }
    yield rows;
  }
}

function columnOf(reference: string): number {
  return (
    Array.from(/^[A-Z]{1,3}/.exec(reference)?.[0] ?? 'A').reduce(
      (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
      0,
    ) - 1
  );
}

function valueOf(
  { strings, timeKinds, paddings, is1904 }: Workbook,
  { attributes: { t: type = 'n', s: style = '0' } }: Element,
  text: string,
): string {
  if (type === 's') return strings[Number(text)] ?? '';
  if (type === 'b') return String(text === '1');
  if (type !== 'n') return unescapeText(text);
  const number = Number(text);
  const timeKind = timeKinds[Number(style)];
  if (!timeKind || Math.abs(number) > 2_958_465) {
    // Excel shows 15 digits, and stores 0.1 + 0.2 with 17.
    const digits = /^-?\d+$/.test(text) ? text : String(Number(number.toPrecision(15)));
    return /^\d+$/.test(digits) ? digits.padStart(paddings[Number(style)] ?? 0, '0') : digits;
  }
  // Excel counts a 29 February 1900.
  const days = is1904
    ? number - DAYS_BEFORE_1970.from1904
    : number + Number(number < 60) - DAYS_BEFORE_1970.from1900;
  const iso = new Date(Math.round(days * DAY_MS)).toISOString();
  if (timeKind === 'date') return iso.replace('T00:00:00.000Z', '');
  return `${String(Math.floor(number * 24 + 1e-6)).padStart(2, '0')}${iso.slice(13, 19)}`;
}
