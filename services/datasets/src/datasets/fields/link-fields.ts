import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { originsOf } from '../../queries/column-origins.js';
import { DatasetField } from '../dataset-field.js';
import { datasetId } from '../dataset.js';
import { definitionFor } from '../import/query-source.js';

const FieldLink = z
  .object({
    name: z.string(),
    sourceField: DatasetField.shape.sourceField.unwrap(),
    sourceTable: DatasetField.shape.sourceTable.unwrap(),
  })
  .meta({ title: 'FieldLink', description: "The datasource's column that a field comes from." });

export const linkFields = useCase({
  description:
    'Notes on each field of a dataset the table column that it comes from. A link that is already there stays.',
  allow: requireMember,
  input: z.object({ id: datasetId }),
  output: z.object({ linked: z.int(), fields: z.array(FieldLink) }).meta({
    title: 'FieldLinks',
    description: "The fields of a dataset that are linked to a datasource's columns.",
  }),
  async run(context, { id }) {
    const { content } = await changeContent(context, id, async ({ fields }, dataset) => {
      const found = await definitionFor(context, dataset);
      const origins = found && (await originsOf(context, found.definition, found.timeoutMs));
      return {
        fields: fields.map((field) => {
          const origin = field.sourceField ? undefined : origins?.get(field.name);
          return origin
            ? {
                ...field,
                sourceTable: origin.mappingId,
                sourceField: `${origin.mappingId}.${origin.fieldId}`,
              }
            : field;
        }),
      };
    });
    const fields = content.fields.flatMap(({ name, sourceField, sourceTable = '' }) =>
      sourceField ? [{ name, sourceField, sourceTable }] : [],
    );
    return { linked: fields.length, fields };
  },
});
