import { hash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import {
  ADMIN_USER,
  type ClientCaller,
  DEFAULT_ENVIRONMENT,
  DEFAULT_PROJECT,
  ON_BEHALF_HEADER,
  type Project,
  requireClient,
  SYSTEM,
} from '@braid/access';
import type { Call } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { LRUCache } from 'lru-cache';
import type { AccessChanges } from './identity/access-changes.js';
import { credentialOf, firstOf } from './identity/credentials.js';
import { cacheIdentities } from './identity/identities.js';
import { addressOf } from './identity/origin.js';
import type { GatewayParts } from './parts.js';

/** Cheap enough for every request. It throws for a wrong credential, and none at all is `anonymous`. */
export type Authenticate = (headers: IncomingHttpHeaders) => Promise<ClientCaller>;

const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
const isJwt = (token: string): boolean => token.startsWith('eyJ');

export function createAuthenticator(parts: GatewayParts, call: Call, changes: AccessChanges): Authenticate {
  const adminDigest = digest(parts.adminKey);
  // Most tokens are JWTs, which are long to hash on each request. Skipping them tells only that the key is none.
  const isAdminKey = (token: string): boolean =>
    isJwt(token) === isJwt(parts.adminKey) && timingSafeEqual(digest(token), adminDigest);
  const publicOrigin = parts.settings.BRAID_PUBLIC_URL?.replace(/\/$/, '');
  const identify = cacheIdentities(call, changes);
  const projects = new LRUCache<string, Project>({
    max: 10_000,
    ttl: 60_000,
    fetchMethod: async (idOrSlug) => (await call(SYSTEM, 'auth.findProject', { idOrSlug })) ?? undefined,
  });

  async function findProject(idOrSlug = DEFAULT_PROJECT): Promise<Project> {
    const project = projects.get(idOrSlug) ?? (await projects.fetch(idOrSlug));
    if (!project)
      throw new BraidError('NOT_FOUND', `There is no project "${idOrSlug}".`, { project: idOrSlug });
    return project;
  }

  return async (headers) => {
    if (headers[ON_BEHALF_HEADER])
      return requireClient(await parts.signer.verify(headers[ON_BEHALF_HEADER], 'on behalf'));
    const named = firstOf(headers, 'x-project-id', 'x-tenant-id');
    const environment = firstOf(headers, 'environment', 'x-environment') ?? DEFAULT_ENVIRONMENT;
    const address = addressOf(headers);
    const scope = { environment, address, origin: publicOrigin ?? `http://${headers.host ?? 'localhost'}` };
    const credential = credentialOf(headers, named);

    if (!credential) return { kind: 'anonymous', project: await findProject(named), ...scope };
    if (credential.kind === 'token' && isAdminKey(credential.token)) {
      return { kind: 'admin', user: ADMIN_USER, project: await findProject(named), ...scope };
    }
    if (headers['x-admin-api-key']) throw new BraidError('UNAUTHENTICATED', 'The credential is not valid.');

    const identity = await identify(credential, address);
    if (named && named !== identity.project.slug && named.toLowerCase() !== identity.project.id) {
      throw new BraidError('FORBIDDEN', `The credential is not for project "${named}".`);
    }
    if (identity.kind === 'endUser' && identity.environment !== environment) {
      const message = `The token is for environment "${identity.environment}", and the request is for "${environment}".`;
      throw new BraidError('FORBIDDEN', message);
    }
    return { ...identity, ...scope };
  };
}
