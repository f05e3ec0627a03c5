import { asJson } from '@braid/subgraph';
import { z } from 'zod';
import { FieldDataType } from '../core/content/data-type.js';
import type { Field } from '../storage/field.js';

export const ScriptLanguage = z
  .enum(['painless', 'expression'])
  .meta({ title: 'ScriptLanguage', description: "The language of a calculated field's script." });

export const DatasetField = z
  .object({
    name: z.string(),
    label: z.string(),
    dataType: FieldDataType,
    position: z.int(),
    visible: z.boolean().describe('Whether exports have it.'),
    locked: z.boolean().describe('A locked field cannot be changed or deleted.'),
    searchable: z.boolean(),
    sortable: z.boolean(),
    filterable: z.boolean(),
    calculated: z.boolean().describe('Whether it has a script.'),
    format: z
      .record(z.string(), z.unknown())
      .nullish()
      .describe("How to show it: `type`, `decimals`, and a client's own keys."),
    script: z.string().nullish(),
    scriptLang: ScriptLanguage.optional(),
    fieldId: z.string().optional().describe('The field of which this one is an alias.'),
    sourceTable: z
      .string()
      .optional()
      .describe("The datasource's table that it comes from, once it is linked."),
    sourceField: z.string().optional().describe('That table and its column, with a dot between.'),
    sample: asJson(z.array(z.unknown())).optional().describe('A few of its values, if they were asked for.'),
  })
  .meta({ title: 'DatasetField', description: 'A column of a dataset, stored or calculated.' });
export type DatasetField = z.output<typeof DatasetField>;

export function toDatasetField({ isDeclared, ...field }: Field): DatasetField {
  return { ...field, calculated: Boolean(field.script) };
}
