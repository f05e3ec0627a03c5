import { route } from '@braid/http';
import { listUsage, summarizeUsage } from './read-usage.js';

export const usageRoutes = [
  route('GET', '/v1/account/usage/summary', summarizeUsage),
  route('GET', '/v1/account/usage/logs', listUsage),
];
