import { type Action, type Outcome, reportOutcome } from '../client/session.js';
import { formatTable } from '../terminal/output.js';
import { ACCESS_CHANGE_FIELDS, type AccessChange, describeAccessChange } from './access-changes.js';

const FIELDS = 'id environmentName kind label status checksum createdAt';

type Backup = Record<'id' | 'environmentName' | 'kind' | 'status' | 'createdAt', string> & {
  label: string | null;
};

const listBackups: Action = async ({ ask }, [environmentName]) => {
  const backups = await ask<Backup[]>(
    'Listing backups',
    `query ($projectId: String!, $environmentName: String) {
      environmentBackups(projectId: $projectId, environmentName: $environmentName) { ${FIELDS} } }`,
    { environmentName },
  );
  const rows = backups.map((each) => [
    each.id,
    each.createdAt,
    each.environmentName,
    each.kind,
    each.status,
    each.label ?? '',
  ]);
  return {
    json: backups,
    text:
      rows.length > 0
        ? formatTable(['ID', 'WHEN', 'ENVIRONMENT', 'KIND', 'STATUS', 'LABEL'], rows)
        : 'No backups yet.',
  };
};

export const backup: Action = async (session, args) => {
  if (session.options.list) return listBackups(session, args);
  const [environmentName = 'master'] = args;
  const result = await session.ask<Outcome & { backup: Backup | null }>(
    `Backing up ${environmentName}`,
    `mutation ($input: CreateBackupInput!) { createBackup(input: $input) { success message backup { ${FIELDS} } } }`,
    { input: { environmentName, label: session.options.label } },
  );
  return reportOutcome(result, ...(result.backup ? [`Backup id: ${result.backup.id}`] : []));
};

export const restore: Action = async ({ ask, options: { dryRun } }, [backupId, targetEnvironment = '']) => {
  const result = await ask<Outcome & { policyChanges: AccessChange[] | null }>(
    dryRun ? 'Checking the backup' : `Restoring into ${targetEnvironment}`,
    `mutation ($input: RestoreBackupInput!) { restoreBackup(input: $input) {
      success message backup { ${FIELDS} } policyChanges { ${ACCESS_CHANGE_FIELDS} } } }`,
    { input: { backupId, targetEnvironment, dryRun } },
  );
  return reportOutcome(result, ...(result.policyChanges ?? []).map(describeAccessChange));
};
