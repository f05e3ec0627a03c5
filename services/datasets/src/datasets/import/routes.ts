import { route } from '@braid/http';
import { uploadRoutes } from '@braid/uploads';
import { getProgress } from './get-progress.js';

export const importRoutes = [...uploadRoutes, route('GET', '/api/progress/:id', getProgress)];
