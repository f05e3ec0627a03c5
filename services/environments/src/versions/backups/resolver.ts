import { mutation, query, relation, relationById } from '@braid/subgraph';
import { pageOf, paging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import type { EnvironmentsContext } from '../../context.js';
import { EnvironmentType, findEnvironments } from '../../core/api-types.js';
import { asFailure } from '../../core/outcome.js';
import { groupBy } from '../../schema/model/model.js';
import { BackupType, readableBackups } from './backup.js';
import { createBackup } from './create-backup.js';
import { listBackups } from './list-backups.js';
import { restoreBackup } from './restore-backup.js';

export const backupResolvers = [
  query('environmentBackups', listBackups),
  mutation('createBackup', createBackup, { inputType: 'CreateBackupInput', recover: asFailure }),
  mutation('restoreBackup', restoreBackup, { inputType: 'RestoreBackupInput', recover: asFailure }),
  relation(EnvironmentType, 'backups', {
    description: 'Newest first. Empty without a grant on the environment.',
    input: z.strictObject(paging),
    output: pageOf(BackupType),
    async load(context: EnvironmentsContext, environments, page) {
      const all = await readableBackups(context, {
        environmentId: { in: environments.map((each) => each.id) },
      });
      const byEnvironment = groupBy(all, ({ environmentId }) => [environmentId]);
      return environments.map((each) => sliceOf(byEnvironment.get(each.id) ?? [], page));
    },
  }),
  relationById(BackupType, 'environment', {
    description: 'Null once it has been deleted.',
    output: EnvironmentType,
    idOf: ({ environmentId }) => environmentId,
    find: findEnvironments,
  }),
];
