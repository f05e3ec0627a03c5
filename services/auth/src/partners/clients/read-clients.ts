import { requireAdmin, requireMember, requireSystem } from '@braid/access';
import type { CallInput, PublicClient } from '@braid/calls';
import { resolveProject } from '@braid/service';
import { id } from '@braid/subgraph';
import { optionalPaging, type Page, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { type AuthContext, type Resources, useCase } from '../../context.js';
import type { Prisma } from '../../generated/client.js';
import { Client, clientsOf, findLiveClient, openClient, toClient, toPublicClient } from './client.js';

export const listClients = useCase({
  description: "Your OAuth clients, or for an admin all of the project's, oldest first.",
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(Client),
  run: (context, page) => clientsWhere(context, clientsOf(context.caller), page),
});

export const listAllClients = useCase({
  description: 'The OAuth clients of every project, oldest first.',
  allow: requireAdmin,
  input: z.object({ tenantId: z.string().optional(), ownerUserId: z.guid().optional(), ...optionalPaging }),
  output: z.array(Client),
  async run(context, { tenantId, ownerUserId, ...page }) {
    const projectId = tenantId && (await resolveProject(context, tenantId)).id;
    return clientsWhere(context, { projectId, ownerUserId }, page);
  },
});

export const getClient = useCase({
  description: 'One OAuth client.',
  allow: requireMember,
  input: z.strictObject({ id }),
  output: Client,
  run: async (context, { id }) => toClient(await openClient(context, id)),
});

async function clientsWhere(
  { prisma }: Resources,
  where: Prisma.ClientWhereInput,
  page?: { limit?: number; start: number },
): Promise<Client[]> {
  const clients = await prisma.client.findMany({
    where: { ...where, deletedAt: null },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    skip: page?.start,
    take: page?.limit,
  });
  return clients.map(toClient);
}

export async function clientsOfUsers(
  context: AuthContext,
  users: { id: string }[],
  page: { limit: number; start: number },
): Promise<Page<Client>[]> {
  const clients = await clientsWhere(context, {
    ownerUserId: { in: users.map(({ id }) => id) },
    AND: clientsOf(context.caller),
  });
  return users.map(({ id }) =>
    sliceOf(
      clients.filter(({ ownerUserId }) => ownerUserId === id),
      page,
    ),
  );
}

export async function findClient(
  context: AuthContext,
  { clientId }: CallInput<'auth.findClient'>,
): Promise<PublicClient | null> {
  requireSystem(context.caller);
  const client = await findLiveClient(context, clientId);
  return client && toPublicClient(client);
}
