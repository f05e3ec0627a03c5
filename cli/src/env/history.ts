import type { Action } from '../client/session.js';
import { formatTable } from '../terminal/output.js';
import { CHANGE_FIELDS } from './diff.js';

interface Migration {
  sourceEnvironment: string;
  targetEnvironment: string;
  status: string;
  changes: unknown[];
  backupId: string | null;
  failureReason: string | null;
  appliedBy: { username: string } | null;
  createdAt: string;
}

export const history: Action = async ({ ask }, [environmentName]) => {
  const migrations = await ask<Migration[]>(
    'Reading the history',
    `query ($projectId: String!, $environmentName: String) { migrationHistory(projectId: $projectId, environmentName: $environmentName) {
      id sourceEnvironment targetEnvironment status changes { ${CHANGE_FIELDS} } backupId failureReason failedChangeIndex
      appliedBy { username } createdAt } }`,
    { environmentName },
  );
  const rows = migrations.map((each) => [
    each.createdAt,
    `${each.sourceEnvironment} -> ${each.targetEnvironment}`,
    String(each.changes.length),
    each.appliedBy?.username ?? '',
    each.backupId ?? '',
    each.failureReason ? `${each.status}: ${each.failureReason}` : each.status,
  ]);
  return {
    json: migrations,
    text:
      rows.length > 0
        ? formatTable(['WHEN', 'MERGE', 'CHANGES', 'BY', 'BACKUP', 'STATUS'], rows)
        : 'No merges yet.',
  };
};
