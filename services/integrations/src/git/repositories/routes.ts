import { type RestCall, type Route, route } from '@braid/http';
import { type Presenter, presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import {
  ChangedFile,
  Check,
  Commit,
  Contributor,
  Deployment,
  PullRequest,
  Ref,
  Release,
  TreeEntry,
} from '../../git-hosts/contract/shapes.js';
import { configureFirewall, readFirewall } from '../firewall/settings.js';
import type { GitPage, Screened } from './cursors.js';
import { describeCapabilities, listCallbackUrls, listProviders } from './discovery.js';
import {
  listBranches,
  listChecks,
  listCommits,
  listContributors,
  listDeployments,
  listFileTree,
  listPullRequests,
  listReleases,
  listTags,
} from './list-collections.js';
import type { GitContext } from './reach.js';
import { type Diff, readCommitDiff, readPullRequestDiff } from './read-diff.js';
import {
  getRepository,
  GitProfile,
  GitRepository,
  listOwnRepositories,
  listProfiles,
  listRepositories,
} from './read-repositories.js';
import { subscribeToRepository } from './subscribe.js';

const REPOSITORY = '/v1/repositories/:provider/:repoId';
const FIREWALL = '/v1/security/firewall/config';

const Meta = z.object({
  request_id: z.string(),
  truncated: z.boolean(),
  firewall: z.object({ withheld: z.int(), hashed_secrets: z.int() }),
});

function metaOf(
  { truncated, withheld, hashedSecrets }: z.output<typeof Screened>,
  { request }: RestCall,
): z.output<typeof Meta> {
  return { request_id: request.id, truncated, firewall: { withheld, hashed_secrets: hashedSecrets } };
}

/** `name` is a second key for the items, which older clients read. */
function envelope(name: string, item: z.ZodType): { reply: Presenter<GitPage<object>, RestCall> } {
  const items = z.array(item);
  const schema: z.ZodType = z.object({
    items,
    page_info: z.object({ next_cursor: z.string().nullable(), has_next_page: z.boolean() }),
    meta: Meta.extend({ limit: z.int() }),
    count: z.int(),
    [name]: items,
  });
  return {
    reply: presenter(schema, (page, call) => ({
      items: page.items,
      page_info: { next_cursor: page.nextCursor, has_next_page: page.nextCursor !== null },
      meta: { limit: page.limit, ...metaOf(page, call) },
      count: page.items.length,
      [name]: page.items,
    })),
  };
}

const diffReply = presenter(
  z.object({ files: z.array(ChangedFile), count: z.int(), meta: Meta }),
  (diff: Diff, call: RestCall) => ({ files: diff.files, count: diff.files.length, meta: metaOf(diff, call) }),
);

/** Where the settings allow it, a request may name a connection in place of sending a credential. */
function withLegacyConnection(plain: Route<Resources>): Route<Resources> {
  return {
    ...plain,
    handle(context, request, reply) {
      const named =
        request.headers['x-connection-id'] ?? (request.query as { connectionId?: string }).connectionId;
      const widened: GitContext = { ...context, legacyConnectionId: named?.toString() };
      return plain.handle(widened, request, reply);
    },
  };
}

const readingRoutes = [
  route('GET', '/v1/me', listProfiles, {
    reply: presenter(GitProfile.partial().extend({ profiles: listProfiles.output }), (profiles) => ({
      ...profiles[0],
      profiles,
    })),
  }),
  route('GET', '/v1/repositories', listRepositories, envelope('repositories', GitRepository)),
  route('GET', '/v1/account/repositories', listOwnRepositories, envelope('repositories', GitRepository)),
  route('GET', REPOSITORY, getRepository),
  route('GET', `${REPOSITORY}/branches`, listBranches, envelope('branches', Ref)),
  route('GET', `${REPOSITORY}/tags`, listTags, envelope('tags', Ref)),
  route('GET', `${REPOSITORY}/commits`, listCommits, envelope('commits', Commit)),
  route('GET', `${REPOSITORY}/pull-requests`, listPullRequests, envelope('pullRequests', PullRequest)),
  route('GET', `${REPOSITORY}/contributors`, listContributors, envelope('contributors', Contributor)),
  route('GET', `${REPOSITORY}/releases`, listReleases, envelope('releases', Release)),
  route('GET', `${REPOSITORY}/checks`, listChecks, envelope('checks', Check)),
  route('GET', `${REPOSITORY}/deployments`, listDeployments, envelope('deployments', Deployment)),
  route('GET', `${REPOSITORY}/file-tree`, listFileTree, envelope('fileTree', TreeEntry)),
  route('GET', `${REPOSITORY}/commits/:commitId/diff`, readCommitDiff, { reply: diffReply }),
  route('GET', `${REPOSITORY}/pull-requests/:pullRequestId/diff`, readPullRequestDiff, { reply: diffReply }),
  route('POST', `${REPOSITORY}/events/subscribe`, subscribeToRepository, { status: 201 }),
];

export const gitRoutes = [
  ...readingRoutes.map(withLegacyConnection),
  route('GET', FIREWALL, readFirewall),
  route('POST', FIREWALL, configureFirewall),
  route('GET', '/v1/providers', listProviders, { entrance: true }),
  route('GET', '/v1/auth/callback-urls', listCallbackUrls, { entrance: true }),
  route('GET', '/v1/platform/capabilities', describeCapabilities, { entrance: true }),
];
