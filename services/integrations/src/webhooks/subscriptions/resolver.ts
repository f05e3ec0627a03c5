import { computed, mutation, query, relation } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { IntegrationsContext } from '../../context.js';
import { ClientReference, EnvironmentReference, ProjectReference } from '../../references.js';
import { Webhook } from '../core/webhook.js';
import { createEventWebhook, createTableWebhook } from './create-webhook.js';
import { deleteWebhook } from './delete-webhook.js';
import { getWebhook, listEventNames, listWebhooks, webhooksBy } from './read-webhooks.js';
import { updateWebhook } from './update-webhook.js';

export const webhookResolvers = [
  query('webhooks', listWebhooks, {
    given: { kind: 'table' },
    description: 'The table webhooks of the environment that the header names, oldest first.',
  }),
  query('eventWebhooks', listWebhooks, {
    given: { kind: 'named' },
    description: "The project's subscriptions to named events, oldest first.",
  }),
  query('webhook', getWebhook),
  query('webhookEvents', listEventNames),
  mutation('createWebhook', createTableWebhook, { inputType: 'CreateWebhookInput' }),
  mutation('createEventWebhook', createEventWebhook, { inputType: 'CreateEventWebhookInput' }),
  mutation('updateWebhook', updateWebhook, { inputType: 'UpdateWebhookInput', outside: ['id'] }),
  mutation('deleteWebhook', deleteWebhook),
  computed(Webhook, 'watchedEnvironment', {
    description: 'The environment of its table. Null for named events.',
    output: EnvironmentReference.nullable(),
    from: ({ environmentId: id }) => (id === null ? null : { id }),
  }),
  computed(Webhook, 'client', {
    description: 'The partner that owns it.',
    output: ClientReference.nullable(),
    from: ({ clientId: id }) => (id === null ? null : { id }),
  }),
  computed(Webhook, 'project', {
    description: 'The project that it belongs to.',
    output: ProjectReference,
    from: ({ projectId: id }) => ({ id }),
  }),
  relation(EnvironmentReference, 'webhooks', {
    description: 'Those of its tables, oldest first. Empty without a grant to read it.',
    input: z.strictObject(paging),
    output: pageOf(Webhook),
    load: (context: IntegrationsContext, parents, page) =>
      webhooksBy('environmentId', context, parents, page),
  }),
  relation(ClientReference, 'webhooks', {
    description: 'Its subscriptions to named events, oldest first. Empty for all but admins.',
    input: z.strictObject(paging),
    output: pageOf(Webhook),
    load: (context: IntegrationsContext, parents, page) => webhooksBy('clientId', context, parents, page),
  }),
];
