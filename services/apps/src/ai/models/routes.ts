import { route } from '@braid/http';
import { wrappedIn } from '@braid/use-cases';
import { deleteModel, getModel, listModels, saveModel } from './manage-models.js';
import { readUsage } from './usage.js';

export const modelRoutes = [
  route('GET', '/api/models', listModels),
  route('GET', '/api/model-usage', readUsage, { reply: wrappedIn('usage', readUsage.output) }),
  route('GET', '/api/models/:id', getModel),
  route('PUT', '/api/models/:id', saveModel),
  route('DELETE', '/api/models/:id', deleteModel),
];
