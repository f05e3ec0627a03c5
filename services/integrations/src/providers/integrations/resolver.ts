import { requireMember } from '@braid/access';
import { mutation, query, relation } from '@braid/subgraph';
import { itemsOf, pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { IntegrationsContext } from '../../context.js';
import { ProjectReference } from '../../references.js';
import { Integration } from './integration.js';
import { getIntegration, listIntegrations } from './read-integrations.js';
import { createIntegration, IntegrationInput, updateIntegration } from './save-integration.js';

export const integrationResolvers = [
  query('integrations', listIntegrations, { result: itemsOf(Integration) }),
  query('integration', getIntegration),
  mutation('createIntegration', createIntegration, { inputType: IntegrationInput }),
  mutation('updateIntegration', updateIntegration, { inputType: IntegrationInput, outside: ['id'] }),
  relation(ProjectReference, 'integrations', {
    description: 'By name. Null unless this is the project of the request.',
    input: z.strictObject(paging),
    output: pageOf(Integration).nullable(),
    async load(context: IntegrationsContext, projects, page) {
      const own = await listIntegrations(context, page);
      return projects.map(({ id }) => (id === requireMember(context.caller).project.id ? own : null));
    },
  }),
  relation(Integration, 'project', {
    description: 'The project that it belongs to.',
    output: ProjectReference,
    load: ({ caller }, integrations) =>
      Promise.resolve(integrations.map(() => requireMember(caller).project)),
  }),
];
