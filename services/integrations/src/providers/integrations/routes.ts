import { halPages, route } from '@braid/http';
import { Integration } from './integration.js';
import { getIntegration, listIntegrations } from './read-integrations.js';
import { createIntegration, updateIntegration } from './save-integration.js';

export const integrationRoutes = [
  route('GET', '/api/integrations', listIntegrations, { reply: halPages('inf:integration', Integration) }),
  route('POST', '/api/integrations', createIntegration, {
    status: 201,
    location: ({ id }) => `/api/integrations/${id}`,
  }),
  route('GET', '/api/integrations/:id', getIntegration),
  route('PUT', '/api/integrations/:id', updateIntegration),
];
