import { mutation, query, relation, relationById } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { EnvironmentsContext } from '../../context.js';
import { EnvironmentType, findEnvironments } from '../../core/api-types.js';
import { asFailure } from '../../core/outcome.js';
import { BackupType, readableBackups } from '../backups/backup.js';
import { diffEnvironments } from './diff-environments.js';
import { mergeEnvironments } from './merge-environments.js';
import { migrationHistory, MigrationType, pagesOfHistory } from './migration-history.js';

export const mergeResolvers = [
  query('environmentDiff', diffEnvironments, { inputType: 'EnvironmentDiffInput' }),
  query('migrationHistory', migrationHistory),
  mutation('mergeEnvironments', mergeEnvironments, {
    inputType: 'MergeEnvironmentInput',
    recover: (error) => ({ ...asFailure(error), changesApplied: 0 }),
  }),
  relation(EnvironmentType, 'history', {
    description: 'The merges into it, newest first. Empty without a grant on the environment.',
    input: z.strictObject(paging),
    output: pageOf(MigrationType),
    load(context: EnvironmentsContext, environments, page) {
      const ids = environments.map((each) => each.id);
      const groups = ids.map(
        (id) => (migration: { targetEnvironmentId: string }) => migration.targetEnvironmentId === id,
      );
      return pagesOfHistory(context, { targetEnvironmentId: { in: ids } }, groups, page);
    },
  }),
  relationById(MigrationType, 'target', {
    description: 'The environment that was merged into. Null once it has been deleted.',
    output: EnvironmentType,
    idOf: ({ targetEnvironmentId }) => targetEnvironmentId,
    find: findEnvironments,
  }),
  relationById(MigrationType, 'backup', {
    description: 'The target just before the merge. Null once it has expired.',
    output: BackupType,
    idOf: ({ backupId }) => backupId,
    find: (context: EnvironmentsContext, ids) => readableBackups(context, { id: { in: ids } }),
  }),
];
