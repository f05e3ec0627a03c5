import { type Caller, isProjectAdmin, requireMember, scopeNames } from '@braid/access';
import type { PublicClient } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import type { AuthContext, Resources } from '../context.js';
import type { Client as StoredClient, Prisma } from '../generated/client.js';

export const grantTypes = ['authorization_code', 'refresh_token', 'client_credentials'] as const;

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** As RFC 9700 and RFC 8252 allow. A scheme of an app's own has a dot in it, which `javascript:` has not. */
function isSafeRedirect(text: string): boolean {
  const url = /^[!-~]+$/.test(text) && !/[#*]/.test(text) ? URL.parse(text) : null;
  if (!url || url.username || url.password) return false;
  if (url.protocol === 'http:') return LOOPBACK.includes(url.hostname);
  return url.protocol === 'https:' ? /^[\w.:[\]-]+$/.test(url.host) : url.protocol.includes('.');
}

export const redirectUris = z
  .array(
    z
      .string()
      .max(2048)
      .refine(isSafeRedirect, 'Give a whole https address with no # or *, or an http one on localhost'),
  )
  .max(50);

export const clientFields = z.strictObject({
  name: z.string().trim().min(1).max(200),
  description: z.string().trim().max(2000).nullish(),
  grantTypes: z.array(z.enum(grantTypes)).min(1).optional(),
  redirectUris: redirectUris.optional(),
  scopes: z.array(z.enum(scopeNames)).optional(),
});

/** As callers see it. A secret is shown only by the call that makes it. */
export interface Client extends Omit<
  StoredClient,
  'secretHash' | 'previousSecretHash' | 'shownTo' | 'deletedAt'
> {
  isPublic: boolean;
}

export function toClient({
  secretHash,
  previousSecretHash,
  shownTo,
  deletedAt,
  ...client
}: StoredClient): Client {
  return { ...client, isPublic: secretHash === null };
}

/** Members have their own clients in hand, and admins all of the project's. */
export function clientsOf(caller: Caller): Prisma.ClientWhereInput {
  const { project, user } = requireMember(caller);
  return { projectId: project.id, ...(!isProjectAdmin(caller) && { ownerUserId: user.id }) };
}

export const isClientId = (id: unknown): id is string => typeof id === 'string' && /^app_\w+$/.test(id);

export async function openClient({ caller, prisma }: AuthContext, id = ''): Promise<StoredClient> {
  const where = { ...clientsOf(caller), id, deletedAt: null };
  const client = isClientId(id) && (await prisma.client.findFirst({ where }));
  if (!client) throw new BraidError('NOT_FOUND', `There is no client "${id}".`);
  return client;
}

/** For the OAuth server, where nobody is signed in. */
export async function findLiveClient({ prisma }: Resources, id: unknown): Promise<StoredClient | null> {
  return isClientId(id) ? prisma.client.findUnique({ where: { id, enabled: true, deletedAt: null } }) : null;
}

export function toPublicClient(client: StoredClient): PublicClient {
  const { id, projectId, name, description, redirectUris, scopes } = client;
  return { id, projectId, name, description, redirectUris, scopes };
}
