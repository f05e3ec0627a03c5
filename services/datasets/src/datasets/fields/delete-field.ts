import { requireMember } from '@braid/access';
import { fieldsOf, parseCriteria } from '@braid/criteria';
import { refuse } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { isDerived } from '../../search/view.js';
import { findField, RESERVED_FIELD } from '../../storage/field.js';
import { fieldsReadBy } from './check-field.js';
import { fieldOfDataset } from './read-fields.js';

export const deleteField = useCase({
  description: 'Deletes a field. That is refused while it is locked, or another field or a filter uses it.',
  allow: requireMember,
  input: fieldOfDataset,
  output: z.void(),
  async run(context, { id: reference, name }) {
    await changeContent(context, reference, async (content, { id }) => {
      if (name === RESERVED_FIELD) refuse(`The field "${RESERVED_FIELD}" is reserved.`);
      const field = findField(content.fields, name);
      if (field.locked) refuse(`The field "${field.name}" is locked. Unlock it first.`);
      const others = content.fields.filter((each) => each !== field);
      const reader = others.find(
        (other) => isDerived(other) && fieldsReadBy(id, content, other).has(field.name),
      );
      if (reader) refuse(`The field "${field.name}" is used by the field "${reader.name}".`);
      for (const filter of await context.prisma.datasetFilter.findMany({ where: { datasetId: id } })) {
        const named = [...fieldsOf(parseCriteria(filter.criteria)), ...filter.fields];
        if (named.some((each) => each === field.name || each.startsWith(`${field.name}.`)))
          refuse(
            `The field "${field.name}" is used by ${filter.public ? `the filter "${filter.name}"` : `a filter of ${filter.ownerId}`}.`,
          );
      }
      return { fields: others };
    });
  },
});
