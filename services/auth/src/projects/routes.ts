import { requireAdmin } from '@braid/access';
import type { Route } from '@braid/http';
import type { Resources } from '../context.js';
import { createProject } from './create-project.js';
import { getProject, listProjects } from './list-projects.js';
import { renameProject } from './rename-project.js';

const BASE = '/v1/platform/tenants';

const routes: Route<Resources>[] = [
  { method: 'GET', url: BASE, handle: async (context) => ({ data: await listProjects(context) }) },
  {
    method: 'POST',
    url: BASE,
    body: createProject.input,
    async handle(context, { body }, reply) {
      const project = await createProject(context, body);
      reply.status(201).header('location', `${BASE}/${project.id}`);
      return project;
    },
  },
  { method: 'GET', url: `${BASE}/:id`, handle: (context, { params }) => getProject(context, params.id) },
  {
    method: 'PATCH',
    url: `${BASE}/:id`,
    body: renameProject.input,
    handle: (context, { params: { id = '' }, body }) => renameProject(context, id, body),
  },
];

/** The platform routes are for the admin key alone, even where GraphQL shows members their own project. */
export const projectRoutes = routes.map((route): Route<Resources> => ({
  ...route,
  handle: (context, request, reply) =>
    route.handle({ ...context, caller: requireAdmin(context.caller) }, request, reply),
}));
