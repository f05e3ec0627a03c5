import type { Vault } from '@braid/vault';
import type { Connection, Integration } from '../../generated/client.js';

export interface Credential {
  /** An access token or an API key, or for Basic the encoded user name and password. */
  secret: string;
  refreshToken?: string;
}

/** The fields of a connection that a new credential sets. */
export type Grant = Pick<
  Connection,
  'sealedCredential' | 'status' | 'tokenExpiresAt' | 'refreshTokenExpiresAt' | 'renewAt'
>;

/** Providers that name no lifetime still end refresh tokens that lie unused, the strictest after some weeks. */
const IDLE_RENEWAL_MS = 7 * 86_400_000;
const RENEW_AT_SHARE_OF_LIFE = 0.5;

export function grantOf(
  vault: Vault,
  credential: Credential,
  seconds: { token?: number; refreshToken?: number } = {},
): Grant {
  const after = (ms: number): Date | null => (ms > 0 ? new Date(Date.now() + Math.min(ms, 3e12)) : null);
  const refreshMs = (seconds.refreshToken ?? 0) * 1000;
  return {
    sealedCredential: vault.seal('connection-credential', JSON.stringify(credential)),
    status: 'connected',
    tokenExpiresAt: after((seconds.token ?? 0) * 1000),
    refreshTokenExpiresAt: after(refreshMs),
    renewAt: credential.refreshToken
      ? after(Math.min(IDLE_RENEWAL_MS, refreshMs * RENEW_AT_SHARE_OF_LIFE || Infinity))
      : null,
  };
}

export function credentialOf(
  vault: Vault,
  { sealedCredential }: Pick<Connection, 'sealedCredential'>,
): Credential {
  return JSON.parse(vault.open('connection-credential', sealedCredential)) as Credential;
}

export function authorizationOf(
  { authType, apiKeyHeader, apiKeyPrefix }: Integration,
  { secret }: Credential,
): Record<string, string> {
  if (authType === 'api-key') return { [apiKeyHeader.toLowerCase()]: apiKeyPrefix + secret };
  return { authorization: `${authType === 'basic' ? 'Basic' : 'Bearer'} ${secret}` };
}
