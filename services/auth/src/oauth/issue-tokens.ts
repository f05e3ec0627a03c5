import { randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import type { AuthContext } from '../context.js';
import { hashSecret, newSecret } from '../credentials/secrets.js';
import type { Authorization, Client } from '../generated/client.js';
import { DAY, fromNow, HOUR } from '../time.js';
import { algorithms, currentKey, privateKeyOf } from '../tokens/keys.js';
import { issuerOf } from './metadata.js';
import { ACCESS_TOKEN_TYPE } from './token.js';

const REFRESH_TOKEN_SECONDS = 90 * DAY;

interface Issue {
  client: Client;
  issuedBy: string;
  scopes: string[];
  seconds?: number;
  shownTo?: string;
  authorization?: Authorization;
  consentId?: string | null;
  connectionIds?: string[];
}

export interface Issued {
  id: string;
  accessToken: string;
  refreshToken?: string;
  expiresAt: Date;
  expiresInSeconds: number;
  tenantId: string;
  clientId: string;
  authorizationId: string | null;
  issuedBy: string;
  scopes: string[];
  connectionIds: string[];
}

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
