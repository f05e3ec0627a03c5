import { randomUUID } from 'node:crypto';
import { requireMember } from '@braid/access';
import { asJson, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../../context.js';
import { FieldDataType } from '../../core/content/data-type.js';
import { dataTypeOf, forJson, toJson } from '../../storage/kinds.js';
import { keepOnly } from '../../storage/parts.js';
import { relationOf, type Segment, tableOf } from '../../storage/table.js';
import { importOptions } from './formats/options.js';
import { uploadId, uploadOptions } from './incoming.js';
import { loadUpload } from './load-file.js';
import { unreported } from './progress.js';

const PREVIEW_ROWS = 50;

export const DetectedOptions = importOptions
  .pick({ format: true, encoding: true, hasHeaders: true, decimalSeparator: true, dateOrder: true })
  .extend({ delimiter: z.string().optional() })
  .meta({
    title: 'DetectedUploadOptions',
    description: 'How a file was read, in the terms of `uploadOptions`.',
  });

const PreviewField = z
  .object({ name: z.string(), dataType: FieldDataType })
  .meta({ title: 'PreviewField', description: 'A field that an import would make.' });

export const UploadPreview = z
  .object({
    detected: inGraphQL(asJson(DetectedOptions), { deprecated: 'Use `detectedOptions`.' }),
    fields: z.array(PreviewField),
    records: z.array(z.record(z.string(), z.unknown())).describe(`The first ${PREVIEW_ROWS}.`),
    total: z.number().describe('The number of rows in the file.'),
  })
  .meta({ title: 'UploadPreview', description: 'What importing an upload would give.' });

export const previewUpload = useCase({
  description:
    'What importing the upload would give. It reads the whole file, since types come from every row.',
  allow: requireMember,
  input: z.strictObject({ upload: uploadId, uploadOptions }),
  output: UploadPreview,
  async run(context, { upload, uploadOptions = {} }) {
    const loading = { datasetId: randomUUID(), expected: new Map(), report: unreported };
    const { segment, detected } = await loadUpload(context, upload, uploadOptions, loading);
    // No dataset has this id, so its rows are removed in a minute.
    await keepOnly(context.prisma, loading.datasetId, []);
    return {
      detected,
      fields: segment.columns.map(({ name, kind }) => ({ name, dataType: dataTypeOf(kind) })),
      records: await firstRecords(context, segment),
      total: segment.rows,
    };
  },
});

async function firstRecords(
  { segments, duckDb }: DatasetsContext,
  segment: Segment,
): Promise<Record<string, unknown>[]> {
  const table = tableOf([segment]);
  const { sql, columns } = relationOf(table);
  const list = columns.map(({ kind }, index) => forJson(`c${index}`, kind)).join(', ') || 'NULL';
  const rows = await segments.using([table], () =>
    duckDb.read(`SELECT ${list} FROM (${sql}) WHERE n < ${PREVIEW_ROWS} ORDER BY n`),
  );
  return rows.map((row) =>
    Object.fromEntries(columns.map(({ name, kind }, index) => [name, toJson(row[index], kind)])),
  );
}
