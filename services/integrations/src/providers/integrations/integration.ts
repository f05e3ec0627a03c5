import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { entity, id } from '@braid/subgraph';
import { z } from 'zod';
import type { IntegrationsContext } from '../../context.js';
import type { Integration as StoredIntegration } from '../../generated/client.js';

export const authType = z.enum(['oauth2', 'api-key', 'basic']);
export const ClientAuth = z
  .enum(['basic', 'body'])
  .meta({ title: 'ClientAuth', description: "How a token endpoint wants the client's secret." });

export const Integration = entity(
  z
    .object({
      id,
      slug: z.string(),
      name: z.string(),
      type: z.string().describe("A preset's name, or the same as `authType`."),
      authType,
      isShared: z.boolean().describe('One connection serves the whole project.'),
      apiBaseUri: z.string(),
      authorizationUri: z.string().nullable(),
      tokenUri: z.string().nullable(),
      revocationUri: z.string().nullable(),
      clientId: z.string().nullable().describe('At the provider.'),
      clientAuth: ClientAuth,
      scopes: z.array(z.string()),
      authorizationParams: z.record(z.string(), z.string()),
      apiKeyHeader: z.string(),
      apiKeyPrefix: z.string(),
      createdAt: z.date(),
      updatedAt: z.date(),
    })
    .meta({
      title: 'Integration',
      description: "An outside API that members connect to. Its client's secret is never read back.",
    }),
);
export type Integration = z.output<typeof Integration>;

export const integrationId = id.describe("The integration's id or slug.");

export function toIntegration({
  projectId,
  sealedClientSecret,
  gitHost,
  ...integration
}: StoredIntegration): Integration {
  return integration as Integration;
}

/** By id or slug. Every member may see and use the project's integrations. */
export async function findIntegration(
  { caller, prisma }: IntegrationsContext,
  reference: string,
): Promise<StoredIntegration> {
  const { project } = requireMember(caller);
  const where = {
    projectId: project.id,
    gitHost: null,
    ...(isUuid(reference) ? { id: reference } : { slug: reference }),
  };
  const found = /^[\w-]+$/.test(reference) ? await prisma.integration.findFirst({ where }) : null;
  if (!found) throw new BraidError('NOT_FOUND', `There is no integration "${reference}".`);
  return found;
}

export async function findIntegrations(
  { caller, prisma }: IntegrationsContext,
  ids: string[],
): Promise<Integration[]> {
  const where = {
    projectId: requireMember(caller).project.id,
    gitHost: null,
    id: { in: ids.filter(isUuid) },
  };
  return (await prisma.integration.findMany({ where })).map(toIntegration);
}
