import { halPage, type Route } from '@braid/http';
import type { Resources } from '../context.js';
import { searchAuditLog } from './search-audit-log.js';

export const auditRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: '/api/audit',
    query: searchAuditLog.input,
    handle: async (context, { query }) =>
      halPage('/api/audit', 'inf:activity', await searchAuditLog(context, query), query),
  },
];
