import { requireMember } from '@braid/access';
import { BraidError, refuse } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { isDerived } from '../../search/view.js';
import { type Field, fieldFor, findField, nextPosition, RESERVED_FIELD } from '../../storage/field.js';
import { dataTypes } from '../../storage/kinds.js';
import { checkWidth } from '../../storage/table.js';
import { DatasetField, ScriptLanguage, toDatasetField } from '../dataset-field.js';
import { datasetId } from '../dataset.js';
import { checkDerivation, checkValues } from './check-field.js';
import { fieldOfDataset } from './read-fields.js';

const format = z.looseObject({
  type: z.enum(['currency', 'percentage', 'date', 'number']).optional(),
  decimals: z.int().min(0).max(20).optional(),
});

export const fieldChanges = z
  .strictObject({
    label: z.string().trim().min(1).max(255),
    dataType: z.enum(dataTypes),
    position: z.int().min(0).max(1e6),
    visible: z.boolean(),
    locked: z.boolean(),
    searchable: z.boolean(),
    sortable: z.boolean(),
    filterable: z.boolean(),
    format: format.nullable(),
    script: z.string().min(1).max(10_000).nullable().describe('Calculates its values from other fields.'),
    scriptLang: ScriptLanguage,
  })
  .partial();

const newField = fieldChanges.extend({
  name: z.string().trim().min(1).max(255),
  fieldId: DatasetField.shape.fieldId,
  lockFieldId: z.boolean().optional().describe('Whether to lock the field that `fieldId` names.'),
});

export const CreateDatasetFieldInput = newField.meta({
  title: 'CreateDatasetFieldInput',
  description: 'A new field, which needs `label` and `dataType`.',
});

const withLanguage = (field: Field): Field => ({
  ...field,
  scriptLang: field.script ? (field.scriptLang ?? 'painless') : undefined,
});

export const createField = useCase({
  description:
    'Adds a field to a dataset: calculated by a script, an alias of another, or one that rows will fill.',
  allow: requireMember,
  input: newField
    .required({ label: true, dataType: true })
    .extend({ id: datasetId })
    .refine(({ script, fieldId }) => !(script && fieldId), 'Give script or fieldId, not both')
    .refine(({ name }) => name !== RESERVED_FIELD, `The name ${RESERVED_FIELD} is reserved`),
  output: DatasetField,
  async run(context, { id: reference, lockFieldId, ...given }) {
    const { name } = given;
    const { content } = await changeContent(context, reference, (current, { id }) => {
      if (current.fields.some((field) => field.name === name))
        throw new BraidError('CONFLICT', `There is already a field "${name}".`);
      checkWidth(current.fields.length + 1);
      const blank = fieldFor({ name, kind: 'empty' }, nextPosition(current.fields));
      const field = withLanguage({ ...blank, ...given, isDeclared: true });
      checkDerivation(id, current, field);
      const others = current.fields.map((other) =>
        lockFieldId && other.name === given.fieldId ? { ...other, locked: true } : other,
      );
      return { fields: [...others, field] };
    });
    return toDatasetField(findField(content.fields, name));
  },
});

export const updateField = useCase({
  description: 'Changes a field. A new type is refused if a stored value does not fit it.',
  allow: requireMember,
  input: fieldChanges.extend(fieldOfDataset.shape),
  output: DatasetField,
  async run(context, { id: reference, name, ...given }) {
    const { content } = await changeContent(context, reference, async (current, { id }) => {
      const old = findField(current.fields, name);
      if (old.locked && given.locked !== false && Object.keys(given).some((key) => key !== 'locked'))
        refuse(`The field "${old.name}" is locked. Unlock it first.`);
      const isRetyped = (given.dataType ?? old.dataType) !== old.dataType;
      const field = withLanguage({ ...old, ...given, isDeclared: isRetyped || old.isDeclared });
      if (isRetyped || given.script || given.scriptLang) checkDerivation(id, current, field);
      if (isRetyped && !isDerived(field)) await checkValues(context, id, current, field);
      return { fields: current.fields.map((each) => (each === old ? field : each)) };
    });
    return toDatasetField(findField(content.fields, name));
  },
});
