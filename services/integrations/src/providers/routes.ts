import { halPage, type Route } from '@braid/http';
import { wholePage } from '@braid/use-cases';
import type { Resources } from '../context.js';
import { deleteIntegration } from './delete-integration.js';
import { findIntegration, listIntegrations, toIntegration } from './integration.js';
import { createIntegration, updateIntegration } from './save-integration.js';

const BASE = '/api/integrations';

export const integrationRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: BASE,
    handle: async (context) => halPage(BASE, 'inf:integration', wholePage(await listIntegrations(context))),
  },
  {
    method: 'POST',
    url: BASE,
    async handle(context, { body }, reply) {
      const integration = await createIntegration(context, body);
      reply.status(201).header('location', `${BASE}/${integration.id}`);
      return integration;
    },
  },
  {
    method: 'GET',
    url: `${BASE}/:id`,
    handle: async (context, { params }) => toIntegration(await findIntegration(context, params.id)),
  },
  {
    method: 'PUT',
    url: `${BASE}/:id`,
    handle: (context, { params, body }) => updateIntegration(context, params.id, body),
  },
  {
    method: 'DELETE',
    url: `${BASE}/:id`,
    async handle(context, { params }, reply) {
      await deleteIntegration(context, params.id);
      reply.status(204);
    },
  },
];
