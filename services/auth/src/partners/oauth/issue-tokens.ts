import { randomUUID } from 'node:crypto';
import { id } from '@braid/subgraph';
import { SignJWT } from 'jose';
import { z } from 'zod';
import type { AuthContext } from '../../context.js';
import { issuerOf } from '../../core/issuer.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { algorithms, currentKey, privateKeyOf } from '../../core/signing-keys.js';
import { DAY, fromNow, HOUR } from '../../core/time.js';
import type { Authorization, Client } from '../../generated/client.js';
import { ACCESS_TOKEN_TYPE, type TokenInfo, TokenOrigin } from './token.js';

const REFRESH_TOKEN_SECONDS = 90 * DAY;

interface Issue {
  client: Client;
  issuedBy: TokenInfo['issuedBy'];
  scopes: string[];
  seconds?: number;
  shownTo?: string;
  authorization?: Authorization;
  consentId?: string | null;
  connectionIds?: string[];
}

export const Issued = z.object({
  id,
  accessToken: z.string().describe('Shown this once.'),
  refreshToken: z.string().optional(),
  expiresAt: z.date(),
  expiresInSeconds: z.int(),
  tenantId: id,
  clientId: id,
  authorizationId: id.nullable(),
  issuedBy: TokenOrigin,
  scopes: z.array(z.string()),
  connectionIds: z.array(z.string()),
});
export type Issued = z.output<typeof Issued>;

export async function issueTokens(context: AuthContext, issue: Issue): Promise<Issued> {
  const { client, issuedBy, scopes, seconds = HOUR, authorization, shownTo } = issue;
  const { consentId, connectionIds = [] } = authorization ?? issue;
  const [id, expiresAt] = [randomUUID(), fromNow(seconds)];
  const key = await currentKey(context, null, 'sig');
  const accessToken = await new SignJWT({
    client_id: client.id,
    tenant_id: client.projectId,
    scope: scopes.join(' '),
  })
    .setProtectedHeader({ alg: algorithms.sig, typ: ACCESS_TOKEN_TYPE, kid: key.id })
    .setIssuer(issuerOf(context.caller))
    .setSubject(authorization?.userId ?? consentId ?? client.id)
    .setAudience(client.projectId)
    .setJti(id)
    .setIssuedAt()
    .setExpirationTime(expiresAt)
    .sign(await privateKeyOf(context, key));

  const common = { clientId: client.id, authorizationId: authorization?.id ?? null, issuedBy };
  const data = [
    { ...common, consentId, id, isRefresh: false, tokenHash: hashSecret(accessToken), scopes, expiresAt },
  ];
  let refreshToken: string | undefined;
  if (authorization && client.grantTypes.includes('refresh_token')) {
    refreshToken = newSecret('braid_refresh_');
    data.push({
      ...common,
      consentId,
      id: randomUUID(),
      isRefresh: true,
      tokenHash: hashSecret(refreshToken),
      scopes: authorization.scopes,
      expiresAt: fromNow(REFRESH_TOKEN_SECONDS),
    });
  }
  await context.prisma.clientToken.createMany({ data: data.map((token) => ({ ...token, shownTo })) });
  const tenantId = client.projectId;
  return {
    ...common,
    id,
    accessToken,
    refreshToken,
    expiresAt,
    expiresInSeconds: seconds,
    tenantId,
    scopes,
    connectionIds,
  };
}
