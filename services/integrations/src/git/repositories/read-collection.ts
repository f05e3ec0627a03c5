import type { GitScope } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { CollectionName, Filters, HostPage, Items, Lister } from '../../git-hosts/contract/git-host.js';
import { hasCode } from '../../git-hosts/contract/upstream-failure.js';
import { screen } from '../firewall/screen.js';
import { advance, cursorOf, type GitPage, type Limits, type PageInput, positionOf } from './cursors.js';
import { type Opened, openRepository, type RepositoryReference } from './open-repository.js';
import type { GitContext } from './reach.js';

interface Collection<Item> {
  scope: GitScope;
  limits: Limits;
  /** For a filter that not every host can apply. */
  keeps?: (item: Item, filters: Filters) => boolean;
}

export const collections: { [Name in CollectionName]: Collection<Items[Name]> } = {
  branches: { scope: 'read:branches', limits: [50, 100] },
  commits: { scope: 'read:commits', limits: [20, 100] },
  pullRequests: {
    scope: 'read:pull-requests',
    limits: [20, 50],
    keeps: ({ state }, { pullRequestState }) => pullRequestState === 'all' || state === pullRequestState,
  },
  contributors: { scope: 'read:authors', limits: [50, 100] },
  tags: { scope: 'read:tags', limits: [50, 100] },
  releases: { scope: 'read:releases', limits: [20, 100] },
  checks: { scope: 'read:checks', limits: [20, 100] },
  deployments: {
    scope: 'read:deployments',
    limits: [20, 100],
    keeps: (item, { environment, outcome }) =>
      item.environment === (environment ?? item.environment) && item.state === (outcome ?? item.state),
  },
  fileTree: {
    scope: 'read:file-tree',
    limits: [200, 1000],
  },
};

/** Each host refuses to read a repository with no commits in its own way, but all list its branches. */
async function emptyIfNoCommits({ host, api, repository }: Opened, error: unknown): Promise<HostPage<never>> {
  if (!hasCode(error, 'NOT_FOUND', 'BAD_REQUEST')) throw error;
  const branches = await host.collections.branches?.(api, repository, { limit: 1 }).catch(() => undefined);
  if (branches?.items.length === 0) return { items: [] };
  throw error;
}

export async function readCollection<Name extends CollectionName>(
  context: GitContext,
  name: Name,
  input: RepositoryReference & PageInput,
  filters: Filters = {},
): Promise<GitPage<Items[Name]>> {
  const { scope, limits, keeps } = collections[name];
  const opened = await openRepository(context, scope, input);
  const { host, api, holder, connectionId, repository } = opened;
  const list: Lister<Items[Name]> | undefined = host.collections[name];
  if (!list)
    throw new BraidError('UNSUPPORTED_ENDPOINT', `${host.label} has no ${name} for a repository.`, {
      provider: host.name,
    });

  const bound = [holder, name, connectionId, repository.id, filters];
  const position = positionOf(context, bound, input, limits);
  const page = await list(api, repository, { ...position, ...filters }).catch((error: unknown) =>
    emptyIfNoCommits(opened, error),
  );
  const { items, next } = advance(page, position);
  return {
    ...(await screen(context, keeps ? items.filter((item) => keeps(item, filters)) : items)),
    limit: position.limit,
    nextCursor: cursorOf(context, bound, next),
    truncated: page.truncated ?? false,
  };
}
