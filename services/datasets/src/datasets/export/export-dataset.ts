import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { orderSql } from '../../search/duckdb/hits.js';
import { whereSql } from '../../search/duckdb/where.js';
import { openSelection, selection } from '../records/selection.js';
import { writeCsv, writeParquet } from './writers.js';

export const exporters = {
  csv: { name: 'CSV', extension: 'csv', contentType: 'text/csv; charset=utf-8' },
  excel: {
    name: 'Excel',
    extension: 'xlsx',
    contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
  parquet: { name: 'Parquet', extension: 'parquet', contentType: 'application/vnd.apache.parquet' },
};

export const exportFormat = z
  .enum(['csv', 'excel', 'xlsx', 'parquet'])
  .transform((format) => (format === 'xlsx' ? 'excel' : format));

export interface Exported {
  filename: string;
  contentType: string;
  /** Must be read to its end or destroyed, which removes the file behind it. */
  body: Readable;
}

export const exportDataset = useCase({
  description:
    "Downloads a dataset's visible fields as CSV, Excel or Parquet. The file is complete before its first byte is sent, so a failure is an error and never a short file.",
  allow: requireMember,
  input: z.strictObject({ ...selection, format: exportFormat.default('csv') }),
  output: z.custom<Exported>(),
  async run(context, { format, ...given }) {
    const { duckDb, segments } = context;
    const { dataset, view, query, page } = await openSelection(context, given);
    const { extension, contentType } = exporters[format];
    const fields = page.fields.filter(({ visible }) => visible);
    const rows = `FROM (FROM (SELECT *, 1 AS score FROM (${view.sql})) WHERE ${whereSql(query)} ORDER BY ${orderSql(page, false)})`;
    const write =
      format === 'excel'
        ? (await import('./excel.js')).writeExcel
        : { csv: writeCsv, parquet: writeParquet }[format];

    const file = join(await duckDb.folder(), `${randomUUID()}.${extension}`);
    const remove = (): Promise<void> => rm(file, { force: true });
    await segments
      .using(view.tables, () => write(duckDb, fields, rows, file))
      .catch(async (error: unknown) => {
        await remove();
        throw error;
      });
    return {
      filename: `${dataset.slug}.${extension}`,
      contentType,
      body: createReadStream(file).on('close', () => void remove()),
    };
  },
});
