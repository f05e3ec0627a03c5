import { type Caller, isProjectAdmin, requireMember, scopeNames } from '@braid/access';
import type { PublicClient } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { entity, id } from '@braid/subgraph';
import { z } from 'zod';
import type { AuthContext, Resources } from '../../context.js';
import type { Client as StoredClient, Prisma } from '../../generated/client.js';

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

const OAuthGrantType = z
  .enum(grantTypes)
  .meta({ title: 'OAuthGrantType', description: 'A way for a client to get tokens.' });

export const Client = entity(
  z
    .object({
      id,
      projectId: id,
      name: z.string(),
      description: z.string().nullable(),
      ownerUserId: id.nullable().describe('Null if its owner was deleted and nobody took it over.'),
      isPublic: z.boolean().describe('It has no secret, and must use PKCE.'),
      grantTypes: z.array(OAuthGrantType),
      redirectUris: z.array(z.string()),
      scopes: z.array(z.string()).describe('What it may ask for.'),
      enabled: z.boolean(),
      allowServiceTokens: z.boolean(),
      enforcePkce: z.boolean(),
      allowedEvents: z.array(z.string()).describe('The named events that its webhooks may hear.'),
      requestsPerMinute: z.int().nullable().describe('Null for no limit.'),
      overlapEndsAt: z.date().nullable().describe('Until when the previous secret works.'),
      createdAt: z.date(),
    })
    .meta({
      title: 'OAuthClient',
      description:
        "A partner's app, registered with the OAuth server. Its secret is shown only by the call that makes it.",
    }),
);
export type Client = z.output<typeof Client>;

export const ClientWithSecret = Client.extend({
  secret: z.string().nullable().describe('Shown this once. A public client has none.'),
}).meta({ title: 'OAuthClientWithSecret', description: 'An OAuth client whose secret has just been made.' });
export type ClientWithSecret = z.output<typeof ClientWithSecret>;

export function toClient({
  secretHash,
  previousSecretHash,
  shownTo,
  deletedAt,
  ...client
}: StoredClient): Client {
  return { ...client, grantTypes: client.grantTypes as Client['grantTypes'], isPublic: secretHash === null };
}

/** Members manage their own clients, and admins all of the project's. */
export function clientsOf(caller: Caller): Prisma.ClientWhereInput {
  const { project, user } = requireMember(caller);
  return { projectId: project.id, ...(!isProjectAdmin(caller) && { ownerUserId: user.id }) };
}

const isClientId = (id: unknown): id is string => typeof id === 'string' && /^app_\w+$/.test(id);

export async function openClient({ caller, prisma }: AuthContext, id: string): Promise<StoredClient> {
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

/** A partner sees itself, and a member the clients that they manage. */
export function visibleClients(caller: Caller): Prisma.ClientWhereInput {
  return caller.kind === 'partner' ? { id: caller.client.id } : clientsOf(caller);
}

export async function findClients({ caller, prisma }: AuthContext, ids: string[]): Promise<Client[]> {
  const where = { ...clientsOf(caller), id: { in: ids.filter(isClientId) }, deletedAt: null };
  return (await prisma.client.findMany({ where })).map(toClient);
}
