import { requireMember } from '@braid/access';
import { refuse } from '@braid/errors';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { contentOf } from '../../core/content/content.js';
import { flag } from '../../core/requests/url-values.js';
import { rowsIn, tableOf } from '../../storage/table.js';
import { datasetId } from '../dataset.js';
import { importIntoDataset } from '../import/import-rows.js';
import { incomingOf, rowsInput } from '../import/incoming.js';

export const RecordsWritten = z
  .object({
    count: z.number().describe('The rows that were sent.'),
    total: z.number().describe('The rows that the dataset shows now, after its flow.'),
  })
  .meta({ title: 'RecordsWritten', description: 'What a write did to a dataset.' });
export type RecordsWritten = z.output<typeof RecordsWritten>;

const input = rowsInput.extend({ id: datasetId });

async function write(
  context: DatasetsContext,
  given: z.output<typeof input>,
  appends: boolean,
): Promise<RecordsWritten> {
  const rows = incomingOf(given) ?? refuse('Give records, or an upload.');
  const { progress } = given;
  const { dataset, count } = await importIntoDataset(context, given.id, {
    rows,
    appends,
    needs: 'write',
    progress,
  });
  return { count, total: rowsIn(contentOf(dataset).rows) };
}

export const addRecords = useCase({
  description:
    "Adds records, or the rows of an upload, to a dataset's source rows, and runs its flow over the result.",
  allow: requireMember,
  input,
  output: RecordsWritten,
  run: (context, given) => write(context, given, true),
});

export const replaceRecords = useCase({
  description: "Replaces a dataset's source rows with records or an upload. A failure leaves the old rows.",
  allow: requireMember,
  input,
  output: RecordsWritten,
  run: (context, given) => write(context, given, false),
});

export const clearRecords = useCase({
  description: "Removes all of a dataset's rows.",
  allow: requireMember,
  input: z.strictObject({ id: datasetId, removeFields: flag.describe('Whether its fields go too.') }),
  output: z.void(),
  async run(context, { id, removeFields }) {
    await changeContent(context, id, ({ source, rows }) => {
      const emptied = tableOf([], removeFields ? [] : source.columns);
      const isShown = removeFields || source.generation === rows.generation;
      return {
        source: emptied,
        rows: isShown ? emptied : tableOf([], rows.columns),
        ...(removeFields && { fields: [], setAside: undefined }),
      };
    });
  },
});
