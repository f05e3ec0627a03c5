import { requireSystem } from '@braid/access';
import type { CallInput, PublicClient } from '@braid/calls';
import type { AuthContext } from '../context.js';
import { type Client, clientsOf, findLiveClient, toClient, toPublicClient } from './client.js';

export async function listClients({ caller, prisma }: AuthContext): Promise<Client[]> {
  const where = { ...clientsOf(caller), deletedAt: null };
  return (await prisma.client.findMany({ where, orderBy: { createdAt: 'asc' } })).map(toClient);
}

export async function findClient(
  context: AuthContext,
  { clientId }: CallInput<'auth.findClient'>,
): Promise<PublicClient | null> {
  requireSystem(context.caller);
  const client = await findLiveClient(context, clientId);
  return client && toPublicClient(client);
}
