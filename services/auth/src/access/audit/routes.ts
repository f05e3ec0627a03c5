import { halPages, route } from '@braid/http';
import { AuditEntry, searchAuditLog } from './search-audit-log.js';

export const auditRoutes = [
  route('GET', '/api/audit', searchAuditLog, { reply: halPages('inf:activity', AuditEntry) }),
];
