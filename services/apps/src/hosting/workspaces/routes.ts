import { route } from '@braid/http';
import { stringifyJson } from '@braid/json';
import { presenter, wrappedIn } from '@braid/use-cases';
import { deleteWorkspace } from './delete-workspace.js';
import { migrateWorkspace } from './migrate.js';
import { runSql, WorkspaceSqlResult } from './run-sql.js';
import { ensureWorkspace, getWorkspace, listWorkspaces } from './workspace.js';

const applied = wrappedIn('applied', migrateWorkspace.output);

export const workspaceRoutes = [
  route('GET', '/api/workspaces', listWorkspaces),
  route('POST', '/api/workspaces', ensureWorkspace),
  route('GET', '/api/workspaces/:id', getWorkspace),
  route('DELETE', '/api/workspaces/:id', deleteWorkspace),
  route('POST', '/api/workspaces/:id/_sql', runSql, {
    exactNumbers: true,
    reply: presenter(WorkspaceSqlResult, (result, { reply }) => {
      reply.type('application/json; charset=utf-8').serializer(stringifyJson);
      return result;
    }),
  }),
  route('POST', '/api/workspaces/:id/_migrate', migrateWorkspace, {
    given: { reset: false },
    reply: applied,
  }),
  route('POST', '/api/workspaces/:id/_reset', migrateWorkspace, {
    summary: 'Drops all that a development workspace holds, and applies the migrations.',
    given: { reset: true },
    reply: applied,
  }),
];
