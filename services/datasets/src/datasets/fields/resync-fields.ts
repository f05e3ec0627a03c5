import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { syncFields } from '../../core/content/sync-fields.js';
import { type Field, inOrder } from '../../storage/field.js';
import { DatasetField, toDatasetField } from '../dataset-field.js';
import { datasetId } from '../dataset.js';

export const resyncFields = useCase({
  description: "Brings a dataset's fields in line with its rows. Fields that were deleted come back.",
  allow: requireMember,
  input: z.object({ id: datasetId }),
  output: z
    .object({
      added: z.int(),
      updated: z.int().describe('The fields whose type changed.'),
      removed: z.int(),
      fields: z.array(DatasetField).describe('All of them, as they are now.'),
    })
    .meta({
      title: 'FieldSync',
      description: "What bringing a dataset's fields in line with its rows changed.",
    }),
  async run(context, { id: reference }) {
    let before = new Map<string, Field>();
    const { content } = await changeContent(context, reference, ({ fields, rows }) => {
      before = new Map(fields.map((field) => [field.name, field]));
      return { fields: syncFields(fields, rows.columns, { prunes: true }) };
    });
    const kept = content.fields.filter(({ name }) => before.has(name));
    return {
      added: content.fields.length - kept.length,
      updated: kept.filter(({ name, dataType }) => before.get(name)?.dataType !== dataType).length,
      removed: before.size - kept.length,
      fields: inOrder(content.fields).map(toDatasetField),
    };
  },
});
