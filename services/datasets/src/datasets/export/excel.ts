import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { BraidError } from '@braid/errors';
import { ZipFile } from 'yazl';
import { dataTypeOf, type Kind, toJson } from '../../storage/kinds.js';
import type { Writer } from './writers.js';

const MAX_ROWS = 1_048_575;
const MAX_CELL_CHARACTERS = 32_767;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const relationships = (...targets: [type: string, target: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(
      ([type, target], index) =>
        `<Relationship Id="r${index}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${PART_TYPE}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${PART_TYPE}.styles+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${PART_TYPE}.worksheet+xml"/></Types>`,
  '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': relationships(
    ['worksheet', 'worksheets/sheet1.xml'],
    ['styles', 'styles.xml'],
  ),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"><workbookPr/><sheets><sheet name="Data" sheetId="1" r:id="r0"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}><fonts count="1"><font/></fonts><fills count="1"><fill><patternFill patternType="none"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="3"><xf/><xf numFmtId="14" applyNumberFormat="1"/><xf numFmtId="22" applyNumberFormat="1"/></cellXfs></styleSheet>`,
};

function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** A text is written as a text cell, which no spreadsheet runs. */
function cellXml(place: string, cell: unknown, kind: Kind): string {
  if (cell === null) return '';
  if (cell instanceof Date && cell.getUTCFullYear() > 1900)
    return `<c r="${place}" s="${kind === 'day' ? 1 : 2}"><v>${cell.getTime() / 86_400_000 + 25_569}</v></c>`;
  const value = dataTypeOf(kind) === 'number' ? toJson(cell, kind) : cell;
  if (typeof value === 'boolean') return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
  // Excel keeps 15 digits.
  if (typeof value === 'number' && (kind === 'double' || Math.abs(value) < 1e15))
    return `<c r="${place}"><v>${value}</v></c>`;
  const text = value instanceof Date ? value.toISOString() : String(value);
  if (text.length > MAX_CELL_CHARACTERS)
    throw new BraidError(
      'VALIDATION_FAILED',
      `Cell ${place} is too long for Excel, which holds ${MAX_CELL_CHARACTERS} characters. Export CSV or Parquet.`,
    );
  const escaped = text
    .replace(
      /_(?=x[\da-f]{4}_)|[^\t\n -\ufffd]/gi,
      (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, '0').toUpperCase()}_`,
    )
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

export const writeExcel: Writer = async (duckDb, fields, rows, file) => {
  const [[count] = []] = await duckDb.work(`SELECT count(*) ${rows}`);
  if (Number(count) > MAX_ROWS)
    throw new BraidError(
      'VALIDATION_FAILED',
      `An Excel sheet holds ${MAX_ROWS} rows. Export CSV or Parquet.`,
    );
  const columns = fields.map(({ kind }, index) => ({ kind, name: columnName(index) }));
  let number = 0;
  const rowXml = (cells: unknown[], as?: Kind): string =>
    `<row r="${++number}">${columns.map(({ kind, name }, index) => cellXml(`${name}${number}`, cells[index], as ?? kind)).join('')}</row>`;

  async function* sheet(): AsyncIterable<string> {
    yield `<worksheet ${MAIN}><sheetData>${rowXml(
      fields.map(({ name }) => name),
      'string',
    )}`;
    for await (const batch of duckDb.stream(
      `SELECT ${fields.map(({ sql }) => sql).join(', ') || 'NULL'} ${rows}`,
    ))
      yield batch.map((cells) => rowXml(cells)).join('');
    yield '</sheetData></worksheet>';
  }

  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  for (const [path, xml] of Object.entries(FIXED_PARTS)) zip.addBuffer(Buffer.from(xml), path);
  zip.addReadStream(
    Readable.from(sheet(), { objectMode: false }).on('error', (error) => output.destroy(error)),
    'xl/worksheets/sheet1.xml',
  );
  zip.end();
  await pipeline(output, createWriteStream(file));
};
