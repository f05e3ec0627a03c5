import type { Route } from '@braid/http';
import type { Resources } from '../context.js';
import { listUsage, summarizeUsage } from './read-usage.js';

export const usageRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/v1/account/usage/summary',
    query: summarizeUsage.input,
    handle: (context, { query }) => summarizeUsage(context, query),
  },
  {
    method: 'GET',
    url: '/v1/account/usage/logs',
    query: listUsage.input,
    handle: (context, { query }) => listUsage(context, query),
  },
];
