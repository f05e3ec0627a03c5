import { mutation, query } from '@braid/subgraph';
import { itemsOf, presenter } from '@braid/use-cases';
import { z } from 'zod';
import { jsonResult } from '../../core/graph/json-fields.js';
import { DatasetField } from '../dataset-field.js';
import { deleteField } from './delete-field.js';
import { linkFields } from './link-fields.js';
import { lockFields } from './lock-fields.js';
import { getField, getMapping, listFields } from './read-fields.js';
import { resyncFields } from './resync-fields.js';
import { CreateDatasetFieldInput, createField, updateField } from './save-field.js';

export const fieldResolvers = [
  query('datasetFields', listFields, { result: itemsOf(DatasetField) }),
  query('datasetField', getField),
  query('datasetMapping', getMapping),
  mutation('createDatasetField', createField, { inputType: CreateDatasetFieldInput, outside: ['id'] }),
  mutation('updateDatasetField', updateField, {
    inputType: 'UpdateDatasetFieldInput',
    outside: ['id', 'name'],
  }),
  mutation('deleteDatasetField', deleteField),
  mutation('lockDatasetFields', lockFields, {
    result: presenter(z.array(z.string()), ({ fields }: { fields: string[] }) => fields),
  }),
  mutation('syncDatasetFields', resyncFields),
  mutation('linkDatasetFieldsToColumns', linkFields),
  mutation('linkDatasetFields', linkFields, {
    result: jsonResult(linkFields.output),
    deprecated: 'Use `linkDatasetFieldsToColumns`.',
  }),
];
