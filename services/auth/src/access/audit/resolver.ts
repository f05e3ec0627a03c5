import { query } from '@braid/subgraph';
import { searchAuditLog } from './search-audit-log.js';

export const auditResolvers = [query('auditLog', searchAuditLog)];
