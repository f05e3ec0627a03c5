import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import {
  ADMIN_USER,
  type ClientCaller,
  DEFAULT_ENVIRONMENT,
  DEFAULT_PROJECT,
  type Project,
  SYSTEM,
} from '@braid/access';
import { BraidError } from '@braid/errors';
import type { Call } from '@braid/service';
import { LRUCache } from 'lru-cache';

export type Authenticate = (headers: IncomingHttpHeaders) => Promise<ClientCaller>;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function firstOf(headers: IncomingHttpHeaders, ...names: string[]): string | undefined {
  return names.map((name) => headers[name]?.toString()).find(Boolean);
}

export function createAuthenticator(adminKey: string, call: Call): Authenticate {
  const adminDigest = digest(adminKey);
  const projects = new LRUCache<string, Project>({
    max: 10_000,
    ttl: 60_000,
    fetchMethod: async (idOrSlug) => (await call(SYSTEM, 'auth.findProject', { idOrSlug })) ?? undefined,
  });

  return async (headers) => {
    const credential =
      firstOf(headers, 'x-admin-api-key') ?? /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];
    if (credential && !timingSafeEqual(digest(credential), adminDigest)) {
      throw new BraidError('UNAUTHENTICATED', 'The credential is not valid.');
    }

    const idOrSlug = firstOf(headers, 'x-project-id', 'x-tenant-id') ?? DEFAULT_PROJECT;
    const project = await projects.fetch(idOrSlug);
    if (!project) throw new BraidError('NOT_FOUND', `There is no project "${idOrSlug}".`);
    const environment = firstOf(headers, 'environment', 'x-environment') ?? DEFAULT_ENVIRONMENT;
    if (!credential) return { kind: 'anonymous', project, environment };
    return { kind: 'admin', user: ADMIN_USER, project, environment };
  };
}
