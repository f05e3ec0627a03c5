import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BraidError } from '@braid/errors';
import { openUpload, type Upload } from '@braid/uploads';
import type { DatasetsContext } from '../../context.js';
import { withScratch } from '../../storage/duckdb.js';
import type { DataType } from '../../storage/kinds.js';
import type { Segment } from '../../storage/table.js';
import { importCsv, readHead } from './formats/csv.js';
import { save, saveAsUtf8 } from './formats/decode.js';
import { importJson } from './formats/json.js';
import type { ImportOptions } from './formats/options.js';
import { importParquet } from './formats/parquet.js';
import type { Destination } from './formats/type-cells.js';
import type { Report } from './progress.js';

export interface Loading {
  datasetId: string;
  /** A value that is not of its field's type here is refused. */
  expected: Map<string, DataType>;
  report: Report;
}

/** Stores the records of a request, each of which is a line of JSON. */
export function loadRecords(context: DatasetsContext, lines: string[], loading: Loading): Promise<Segment> {
  return withScratch(context.duckDb, async (folder) => {
    const file = join(folder, 'rows');
    await writeFile(file, lines.map((line) => `${line}\n`).join(''));
    return importJson({ ...loading, stores: context, options: {}, detected: {} }, file, false);
  });
}

/** Stores the rows of an uploaded file. `detected` says how it was read. */
export async function loadUpload(
  context: DatasetsContext,
  uploadId: string,
  options: ImportOptions,
  { datasetId, expected, report }: Loading,
): Promise<{ segment: Segment; detected: ImportOptions }> {
  const upload = await openUpload(context, uploadId);
  const types = new Map([...expected, ...Object.entries(options.types ?? {})]);
  const destination: Destination = { stores: context, datasetId, options, expected: types, detected: {} };
  const segment = await withScratch(context.duckDb, (folder) =>
    importByFormat(destination, upload, join(folder, 'rows'), report),
  );
  return { segment, detected: destination.detected };
}

async function importByFormat(
  destination: Destination,
  upload: Upload,
  file: string,
  report: Report,
): Promise<Segment> {
  const { options, detected } = destination;
  async function* read(): AsyncIterable<Buffer> {
    let done = 0;
    for await (const bytes of upload.read()) {
      await report('reading', (30 * (done += bytes.length)) / upload.size);
      yield bytes;
    }
    await report('loading', 30);
  }
  const head = await firstBytes(upload.read());
  const format = options.format ?? binaryFormatOf(head);
  if (format === 'parquet' || format === 'excel' || format === 'xlsx') {
    detected.format = format;
    await save(file, read());
    return format === 'parquet'
      ? importParquet(destination, file)
      : (await import('./formats/excel.js')).importExcel(destination, file);
  }
  detected.encoding = await saveAsUtf8(file, read, head, options.encoding);
  const isJson = format
    ? format.endsWith('json')
    : /\.(nd)?jsonl?$/i.test(upload.filename) || /^\s*(\[\s*)?\{\s*["}]/.test(await readHead(file));
  detected.format = format ?? (isJson ? 'json' : 'csv');
  if (isJson) return importJson(destination, file, true);
  return importCsv(
    { ...destination, options: { ...(format === 'tsv' && { delimiter: '\t' }), ...options } },
    file,
  );
}

async function firstBytes(content: AsyncIterable<Buffer>): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const bytes of content) {
    head = Buffer.concat([head, bytes]);
    if (head.length >= 8) break;
  }
  return head;
}

function binaryFormatOf(head: Buffer): 'parquet' | 'excel' | undefined {
  const mark = head.toString('hex', 0, 5);
  if (mark.startsWith('d0cf11e0')) {
    throw new BraidError(
      'VALIDATION_FAILED',
      'This is an old (.xls) or encrypted workbook. Save it as .xlsx without a password.',
    );
  }
  if (mark === '5041523115') return 'parquet';
  return mark.startsWith('504b0304') ? 'excel' : undefined;
}
