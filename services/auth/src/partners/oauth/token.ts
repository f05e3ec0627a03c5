import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { hashSecret } from '../../core/secrets.js';
import type { Prisma } from '../../generated/client.js';
import { grantTypes } from '../clients/client.js';

/** From RFC 9068. It also tells a partner's token from an end user's. */
export const ACCESS_TOKEN_TYPE = 'at+jwt';

export const withOrigins = {
  client: { include: { project: true } },
  authorization: { include: { user: { select: { username: true, enabled: true } } } },
} as const;
export type StoredToken = Prisma.ClientTokenGetPayload<{ include: typeof withOrigins }>;

/** By its hash, so that only a token which Braid has stored counts, whatever its signature. */
export function findToken({ prisma }: Resources, token: string): Promise<StoredToken | null> {
  return prisma.clientToken.findUnique({ where: { tokenHash: hashSecret(token) }, include: withOrigins });
}

export function whyDead({
  client,
  authorization,
  revokedAt,
  expiresAt,
}: StoredToken): 'revoked' | 'expired' | null {
  if (revokedAt ?? authorization?.revokedAt ?? client.deletedAt) return 'revoked';
  if (!client.enabled || authorization?.user?.enabled === false) return 'revoked';
  return expiresAt <= new Date() ? 'expired' : null;
}

/** A scope that the client has lost is gone from its tokens too. */
export function liveScopes({ scopes, client }: StoredToken): string[] {
  return scopes.filter((scope) => client.scopes.includes(scope));
}

export const TokenOrigin = z.enum([...grantTypes, 'grant', 'service_token']).meta({
  title: 'TokenOrigin',
  description: "How a token was got. `grant` is client_credentials, bound to a customer's consent.",
});

export const TokenInfo = z
  .object({
    id,
    active: z.boolean(),
    tenantId: id.describe("The project's id."),
    clientId: id,
    authorizationId: id.nullable().describe('Shared by the tokens that came of one consent.'),
    username: z.string().nullable().describe('The member who authorized it.'),
    issuedBy: TokenOrigin,
    permissions: z.array(z.string()).describe('Its scopes.'),
    createdAt: z.date(),
    expiresAt: z.date(),
    revokedAt: z.date().nullable(),
  })
  .meta({ title: 'OAuthToken', description: "An OAuth client's token, without its secret." });
export type TokenInfo = z.output<typeof TokenInfo>;

export function toTokenInfo(token: StoredToken): TokenInfo {
  const { id, clientId, authorizationId, authorization, issuedBy, createdAt, expiresAt } = token;
  return {
    id,
    active: whyDead(token) === null,
    tenantId: token.client.projectId,
    clientId,
    authorizationId,
    username: authorization?.user?.username ?? null,
    issuedBy: issuedBy as TokenInfo['issuedBy'],
    permissions: liveScopes(token),
    createdAt,
    expiresAt,
    revokedAt: token.revokedAt ?? authorization?.revokedAt ?? null,
  };
}
