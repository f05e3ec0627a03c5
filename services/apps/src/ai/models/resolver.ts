import { mutation, query } from '@braid/subgraph';
import { deleteModel, getModel, listModels, saveModel } from './manage-models.js';
import { readUsage } from './usage.js';

export const modelResolvers = [
  query('models', listModels),
  query('model', getModel),
  query('modelUsage', readUsage),
  mutation('saveModel', saveModel, {
    inputType: 'LanguageModelInput',
    outside: ['id'],
    rename: { id: 'slug' },
  }),
  mutation('deleteModel', deleteModel),
];
