import type { Route } from '@braid/http';
import { inTenant } from '@braid/service';
import type { Resources } from '../context.js';
import type { GitPage } from './cursors.js';
import { configureFirewall, readFirewall } from './firewall/settings.js';
import type { CollectionName } from './git-host.js';
import type { GitContext } from './reach.js';
import { collections, readCollection } from './read-collection.js';
import { type Diff, readDiff } from './read-diff.js';
import { getRepository, listProfiles, listRepositories } from './read-repositories.js';
import { subscribeToRepository } from './subscribe.js';

const REPOSITORY = '/v1/repositories/:provider/:repoId';
const FIREWALL = '/v1/security/firewall/config';

export const pathOfCollection = (name: CollectionName): string => name.replace(/[A-Z]/, '-$&').toLowerCase();

interface Asked {
  id: string;
  params: Record<string, string>;
  query: Record<string, string | undefined>;
  body: unknown;
}

function route(
  method: 'GET' | 'POST',
  url: string,
  answer: (context: GitContext, asked: Asked) => Promise<object>,
): Route<Resources> {
  return {
    method,
    url,
    async handle(context, { id, params, query: given, body, headers }, reply) {
      const query = given as Asked['query'];
      const legacyConnectionId = (headers['x-connection-id'] ?? query.connectionId)?.toString();
      const answered = await answer({ ...context, legacyConnectionId }, { id, params, query, body });
      reply.status(method === 'POST' ? 201 : 200);
      return answered;
    },
  };
}

const firewallOf = ({ withheld, hashedSecrets }: Pick<Diff, 'withheld' | 'hashedSecrets'>): object => ({
  withheld,
  hashed_secrets: hashedSecrets,
});

/** `name` is a second key for the items, which older clients read. */
function envelope(name: string, page: GitPage<object>, requestId: string): object {
  const { items, nextCursor, limit, truncated } = page;
  return {
    items,
    page_info: { next_cursor: nextCursor, has_next_page: nextCursor !== null },
    meta: { limit, request_id: requestId, truncated, firewall: firewallOf(page) },
    count: items.length,
    [name]: items,
  };
}

const showDiff = (diff: Diff, requestId: string): object => ({
  files: diff.files,
  count: diff.files.length,
  meta: { request_id: requestId, truncated: diff.truncated, firewall: firewallOf(diff) },
});

export const gitRoutes: Route<Resources>[] = [
  route('GET', '/v1/me', async (context, { query }) => {
    const profiles = await listProfiles(context, query.provider);
    return { ...profiles[0], profiles };
  }),
  route('GET', '/v1/repositories', async (context, { query, id }) =>
    envelope('repositories', await listRepositories(context, query), id),
  ),
  route('GET', '/v1/account/repositories', async (context, { query, id }) =>
    envelope('repositories', await listRepositories(await inTenant(context, query.tenantId), query), id),
  ),
  route('GET', REPOSITORY, (context, { params }) => getRepository(context, params)),
  ...(Object.keys(collections) as CollectionName[]).map((name) =>
    route('GET', `${REPOSITORY}/${pathOfCollection(name)}`, async (context, { params, query, id }) =>
      envelope(name, await readCollection(context, name, params, query), id),
    ),
  ),
  route('GET', `${REPOSITORY}/commits/:commitId/diff`, async (context, { params, id }) =>
    showDiff(await readDiff(context, 'commitDiff', params, params.commitId), id),
  ),
  route('GET', `${REPOSITORY}/pull-requests/:pullRequestId/diff`, async (context, { params, id }) =>
    showDiff(await readDiff(context, 'pullRequestDiff', params, params.pullRequestId), id),
  ),
  route('POST', `${REPOSITORY}/events/subscribe`, (context, { params, body }) =>
    subscribeToRepository(context, params, body),
  ),
  { method: 'GET', url: FIREWALL, handle: readFirewall },
  {
    method: 'POST',
    url: FIREWALL,
    body: configureFirewall.input,
    handle: (context, { body }) => configureFirewall(context, body),
  },
];
