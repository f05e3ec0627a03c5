import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { findField } from '../../storage/field.js';
import { datasetId } from '../dataset.js';

export const lockFields = useCase({
  description: 'Locks or unlocks several fields of a dataset, and gives their names.',
  allow: requireMember,
  input: z.strictObject({
    id: datasetId,
    fieldIds: z.array(z.string()).describe('Their names.'),
    lock: z.boolean(),
  }),
  output: z.object({ locked: z.int(), fields: z.array(z.string()) }),
  async run(context, { id, fieldIds, lock }) {
    const names = [...new Set(fieldIds)];
    await changeContent(context, id, ({ fields }) => {
      const chosen = names.map((name) => findField(fields, name));
      return { fields: fields.map((field) => (chosen.includes(field) ? { ...field, locked: lock } : field)) };
    });
    return { locked: names.length, fields: names };
  },
});
