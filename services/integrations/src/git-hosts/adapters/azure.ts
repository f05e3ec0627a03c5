import { BraidError } from '@braid/errors';
import pLimit from 'p-limit';
import type { GitHost, HostPage, Lister } from '../contract/git-host.js';
import { asList, atCommit, pageAcrossLists } from '../contract/paging.js';
import { isCommitId, segment, segments } from '../contract/segments.js';
import {
  type Check,
  type Commit,
  outcomeReader,
  personOf,
  type PullRequest,
  type Ref,
  type Repository,
  type RepositoryKey,
  timeOf,
  type TreeEntry,
} from '../contract/shapes.js';
import { ifMissing } from '../contract/upstream-failure.js';
import type { Upstream } from '../contract/upstream.js';
import { commitDiff, pullRequestDiff } from './azure-diffs.js';
import type * as Raw from './azure-replies.js';
import {
  CALLS_AT_ONCE,
  countedPage,
  get,
  listOf,
  organizationOf,
  pathOf,
  VERSION,
} from './azure-requests.js';

const STATES = { open: 'active', merged: 'completed', closed: 'abandoned', all: 'all' };
const EVENTS = { push: ['git.push'], pull_request: ['git.pullrequest.created', 'git.pullrequest.updated'] };

const outcomeOf = outcomeReader({
  success: ['succeeded'],
  failure: ['failed', 'error'],
  skipped: ['notApplicable'],
});
const shortName = (ref: string | undefined): string | null =>
  ref?.replace(/^refs\/(heads|tags)\//, '') ?? null;

const toRepository = (organization: string, raw: Raw.Repository): Repository => ({
  id: raw.id,
  name: raw.name,
  fullName: `${organization}/${raw.project.name}/${raw.name}`,
  description: null,
  private: raw.project.visibility !== 'public',
  defaultBranch: shortName(raw.defaultBranch),
  url: raw.webUrl ?? null,
  updatedAt: null,
});

const refs =
  (filter: string): Lister<Ref> =>
  async (api, repository, { limit, pointer }) => {
    const query = { filter, peelTags: true, $top: limit, continuationToken: pointer };
    const { body, headers } = await get<{ value: Raw.Ref[] }>(api, `${pathOf(repository)}/refs`, query);
    return {
      items: asList(body.value).map(({ name, objectId, peeledObjectId }) => ({
        name: shortName(name) ?? '',
        commitId: peeledObjectId ?? objectId,
      })),
      next: headers['x-ms-continuationtoken']?.toString(),
    };
  };

async function commitIdOf(api: Upstream, repository: RepositoryKey, name: string): Promise<string> {
  if (isCommitId(name)) return name;
  for (const kind of ['heads', 'tags']) {
    const found = await listOf<Raw.Ref>(api, `${pathOf(repository)}/refs`, {
      filter: `${kind}/${name}`,
      peelTags: true,
    });
    const ref = found.find((each) => each.name === `refs/${kind}/${name}`);
    if (ref) return ref.peeledObjectId ?? ref.objectId;
  }
  throw new BraidError('NOT_FOUND', `There is no branch or tag "${name}".`, { provider: 'azure' });
}

/** Azure DevOps must be told which kind of name it is given. A branch is the likeliest, and so is tried first. */
function atVersion<Item>(
  prefix: string,
  ref: string | undefined,
  list: (version: Record<string, string>) => Promise<HostPage<Item>>,
): Promise<HostPage<Item>> {
  if (!ref) return list({});
  const as = (type: string): Promise<HostPage<Item>> =>
    list({ [`${prefix}.version`]: ref, [`${prefix}.versionType`]: type });
  if (isCommitId(ref)) return as('commit');
  return as('branch').catch(ifMissing(() => as('tag')));
}

const toPullRequest = (raw: Raw.PullRequest): PullRequest => ({
  id: String(raw.pullRequestId),
  title: raw.title,
  description: raw.description ?? null,
  state: (['merged', 'closed'] as const).find((state) => STATES[state] === raw.status) ?? 'open',
  draft: raw.isDraft ?? false,
  author: personOf(raw.createdBy?.uniqueName, raw.createdBy?.displayName),
  sourceBranch: shortName(raw.sourceRefName),
  targetBranch: shortName(raw.targetRefName),
  createdAt: timeOf(raw.creationDate),
  updatedAt: timeOf(raw.closedDate),
  url: null,
});

/** The list cuts a long message short, and only the commit itself has the whole. */
const commits: Lister<Commit> = async (api, repository, { ref, ...wanted }) => {
  const path = `${pathOf(repository)}/commits`;
  const page = await atVersion(
    'searchCriteria.itemVersion',
    ref ?? repository.defaultBranch ?? undefined,
    (version) =>
      countedPage(
        wanted,
        (top, skip) =>
          listOf<Raw.Commit>(api, path, {
            ...version,
            'searchCriteria.$top': top,
            'searchCriteria.$skip': skip,
          }),
        (raw) => raw,
      ),
  );
  const limit = pLimit(CALLS_AT_ONCE);
  const messageOf = async ({
    commitId,
    comment,
    commentTruncated,
  }: Raw.Commit): Promise<string | undefined> =>
    commentTruncated
      ? (await limit(() => get<Raw.Commit>(api, `${path}/${segment(commitId)}`))).body.comment
      : comment;
  const items = page.items.map(async (raw): Promise<Commit> => ({
    id: raw.commitId,
    message: (await messageOf(raw)) ?? '',
    author: personOf(null, raw.author?.name, raw.author?.email),
    authoredAt: timeOf(raw.author?.date),
    parentIds: raw.parents ?? [],
    url: raw.remoteUrl ?? null,
  }));
  return { ...page, items: await Promise.all(items).finally(limit.clearQueue) };
};

const toCheck = (raw: Raw.Status): Check => ({
  id: String(raw.id),
  name: raw.context?.name ?? null,
  state: outcomeOf(raw.state),
  description: raw.description ?? null,
  updatedAt: timeOf(raw.updatedDate ?? raw.creationDate),
  url: raw.targetUrl ?? null,
});

const checks: Lister<Check> = async (api, repository, { ref = repository.defaultBranch, ...wanted }) => {
  if (!ref) return { items: [] };
  return atCommit(
    wanted,
    () => commitIdOf(api, repository, ref),
    (id, each) => {
      const path = `${pathOf(repository)}/commits/${segment(id)}/statuses`;
      return countedPage(
        each,
        (top, skip) => listOf<Raw.Status>(api, path, { top, skip, latestOnly: true }),
        toCheck,
      );
    },
  );
};

const TYPES: Record<string, TreeEntry['type']> = { tree: 'directory', commit: 'submodule' };
const accounts = (api: Upstream): Upstream => api.at(api.settings.BRAID_AZURE_ACCOUNTS_URL);
const profileOf = async (api: Upstream): Promise<Raw.Profile> =>
  (await get<Raw.Profile>(accounts(api), '/_apis/profile/profiles/me')).body;

export const azure: GitHost = {
  name: 'azure',
  label: 'Azure DevOps',
  apiUrl: 'https://dev.azure.com',
  oauth: {
    url: 'https://login.microsoftonline.com/organizations',
    authorize: '/oauth2/v2.0/authorize',
    token: '/oauth2/v2.0/token',
    // The id is that of Azure DevOps itself in Microsoft Entra.
    scopes: ['499b84ac-1321-427f-aa17-267ca6975798/.default', 'offline_access'],
    clientAuth: 'body',
  },
  // Entra's tokens are JWTs. Anything else is a personal access token.
  authorization: (token) => (token.includes('.') ? undefined : `Basic ${btoa(`:${token}`)}`),
  referenceTo: ({ id, fullName }) => `${organizationOf(fullName)}/${id}`,
  async profile(api) {
    if (!api.organization) {
      const { id, displayName, emailAddress } = await profileOf(api);
      return { id, ...personOf(emailAddress, displayName, emailAddress), avatarUrl: null };
    }
    const { id, providerDisplayName } = (
      await api.get<Raw.Connection>(`/${segment(api.organization)}/_apis/connectionData`)
    ).body.authenticatedUser;
    return { id, ...personOf(null, providerDisplayName), avatarUrl: null };
  },
  repositories: (api, wanted) =>
    pageAcrossLists(
      wanted,
      async () => {
        if (api.organization) return [api.organization];
        const found = await listOf<{ accountName: string }>(accounts(api), '/_apis/accounts', {
          memberId: (await profileOf(api)).id,
        });
        return found.map(({ accountName }) => accountName);
      },
      async (organization) => {
        const found = await listOf<Raw.Repository>(api, `/${segment(organization)}/_apis/git/repositories`);
        const items = found
          .filter(({ isDisabled }) => !isDisabled)
          .map((raw) => toRepository(organization, raw));
        return { items: items.sort((a, b) => (a.id < b.id ? -1 : 1)) };
      },
    ),
  async repository(api, reference) {
    const parts = (reference.includes('/') ? reference : `${api.organization ?? ''}/${reference}`).split('/');
    const [organization = ''] = parts;
    if (!organization)
      throw new BraidError('NOT_FOUND', 'Name the repository as organization/project/repository.');
    const path = `/${segments(parts.slice(0, -1).join('/'))}/_apis/git/repositories/${segment(parts.at(-1) ?? '')}`;
    return toRepository(organization, (await get<Raw.Repository>(api, path)).body);
  },
  collections: {
    branches: refs('heads/'),
    tags: refs('tags/'),
    commits,
    pullRequests: (api, repository, { pullRequestState = 'open', ...wanted }) =>
      countedPage(
        wanted,
        ($top, $skip) =>
          listOf<Raw.PullRequest>(api, `${pathOf(repository)}/pullrequests`, {
            'searchCriteria.status': STATES[pullRequestState],
            $top,
            $skip,
          }),
        toPullRequest,
      ),
    checks,
    fileTree: (api, repository, { ref, path = '', recursive }) =>
      atVersion('versionDescriptor', ref, async (version) => {
        const query = { ...version, scopePath: `/${path}`, recursionLevel: recursive ? 'Full' : 'OneLevel' };
        const found = await listOf<Raw.Item>(api, `${pathOf(repository)}/items`, query);
        const entries = found.map((item): TreeEntry => ({
          path: item.path?.slice(1) ?? '',
          type: TYPES[item.gitObjectType ?? ''] ?? 'file',
          size: null,
        }));
        // The folder itself comes first.
        return { items: entries.filter((entry) => entry.path !== path) };
      }),
  },
  commitDiff,
  pullRequestDiff,
  async subscribe(api, repository, { callbackUrl: url, events, active, secret }) {
    const { project } = (await get<Raw.Repository>(api, pathOf(repository))).body;
    const path = `/${segment(organizationOf(repository.fullName))}/_apis/hooks/subscriptions?api-version=${VERSION['api-version']}`;
    const ids: string[] = [];
    for (const eventType of events.flatMap((event) => EVENTS[event])) {
      const { id } = await api.post<{ id: string }>(path, {
        publisherId: 'tfs',
        eventType,
        resourceVersion: '1.0',
        status: active ? 'enabled' : 'disabledByUser',
        consumerId: 'webHooks',
        consumerActionId: 'httpRequest',
        publisherInputs: { projectId: project.id, repository: repository.id },
        consumerInputs: { url, ...(secret && { basicAuthUsername: 'braid', basicAuthPassword: secret }) },
      });
      ids.push(id);
    }
    return ids;
  },
};
