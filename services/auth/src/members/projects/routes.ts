import { requireAdmin } from '@braid/access';
import { route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { createProject } from './create-project.js';
import { getProject, listProjects } from './read-projects.js';
import { renameProject } from './rename-project.js';

const BASE = '/v1/platform/tenants';

/** The platform routes are for the admin key alone, even where GraphQL shows members their own project. */
const allow = requireAdmin;

export const projectRoutes = [
  route('GET', BASE, listProjects, {
    allow,
    reply: presenter(z.object({ data: listProjects.output }), (data) => ({ data })),
  }),
  route('POST', BASE, createProject, { status: 201, location: ({ id }) => `${BASE}/${id}` }),
  route('GET', `${BASE}/:id`, getProject, { allow }),
  route('PATCH', `${BASE}/:id`, renameProject, { allow }),
];
