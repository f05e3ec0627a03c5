import { computed, mutation, query, relation, relationById } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, findApps } from '../../core/app.js';
import { deleteWorkspace } from './delete-workspace.js';
import { migrateWorkspace } from './migrate.js';
import { runSql, WorkspaceColumn, WorkspaceSqlResult } from './run-sql.js';
import { ensureWorkspace, getWorkspace, listWorkspaces, toWorkspace, Workspace } from './workspace.js';

export const workspaceResolvers = [
  query('workspaces', listWorkspaces),
  query('workspace', getWorkspace),
  mutation('createWorkspace', ensureWorkspace),
  mutation('deleteWorkspace', deleteWorkspace),
  mutation('migrateWorkspace', migrateWorkspace),
  mutation('runWorkspaceSql', runSql),
  computed(WorkspaceSqlResult, 'columns', {
    description: 'In their order in the statement.',
    output: z.array(WorkspaceColumn),
    from: ({ fields }) => fields,
  }),
  relationById(Workspace, 'app', {
    description: 'The app whose tables it holds.',
    output: App,
    idOf: (workspace) => workspace.appId,
    find: findApps,
  }),
  relation(App, 'workspace', {
    description: 'Its database. Null until a deploy needs one, and unless the caller may edit the app.',
    output: Workspace.nullable(),
    async load({ prisma }: AppsContext, apps) {
      const ids = apps.filter(({ permissions }) => permissions.write).map(({ id }) => id);
      const found = await prisma.workspace.findMany({ where: { appId: { in: ids } } });
      const byApp = new Map(found.map((each) => [each.appId, toWorkspace(each)]));
      return apps.map(({ id }) => byApp.get(id) ?? null);
    },
  }),
];
