import type { GitHost, HostPage, Lister, Wanted } from '../contract/git-host.js';
import { allPages, asList, atCommit, pageAcrossLists, pointerIn } from '../contract/paging.js';
import { readPatch, splitDiff } from '../contract/patches.js';
import { isCommitId, segment, segments } from '../contract/segments.js';
import {
  type ChangedFile,
  type Check,
  type Commit,
  type Deployment,
  outcomeReader,
  personOf,
  type PullRequest,
  type Ref,
  type Repository,
  type RepositoryKey,
  timeOf,
  type TreeEntry,
} from '../contract/shapes.js';
import { hasCode, ifMissing } from '../contract/upstream-failure.js';
import type { Upstream } from '../contract/upstream.js';

import type * as Raw from './bitbucket-replies.js';

const MAX_TREE_DEPTH = 100;
const STATES = {
  open: ['OPEN'],
  merged: ['MERGED'],
  closed: ['DECLINED', 'SUPERSEDED'],
  all: ['OPEN', 'MERGED', 'DECLINED', 'SUPERSEDED'],
};
const EVENTS = {
  push: ['repo:push'],
  pull_request: ['created', 'updated', 'fulfilled', 'rejected'].map((each) => `pullrequest:${each}`),
};

const pathOf = ({ fullName }: RepositoryKey): string => `/repositories/${segments(fullName)}`;
const outcomeOf = outcomeReader({
  running: ['INPROGRESS', 'IN_PROGRESS'],
  success: ['SUCCESSFUL'],
  failure: ['FAILED'],
  cancelled: ['STOPPED'],
});

async function pageOf<Item>(
  api: Upstream,
  path: string,
  { limit, pointer }: Wanted,
  toItem: (raw: never) => Item,
  query: [string, string][] = [],
): Promise<HostPage<Item>> {
  const first = new URLSearchParams([...query, ['pagelen', String(Math.min(limit, 100))]]);
  const { body } = await api.get<{ values: never[]; next?: string }>(path, pointer ?? first.toString());
  return { items: asList(body.values).map(toItem), next: pointerIn(body.next) };
}

const toRepository = (raw: Raw.Repository): Repository => ({
  id: raw.uuid,
  name: raw.name,
  fullName: raw.full_name,
  description: raw.description || null,
  private: raw.is_private,
  defaultBranch: raw.mainbranch?.name ?? null,
  url: raw.links.html?.href ?? null,
  updatedAt: timeOf(raw.updated_on),
});

const toRef = ({ name, target }: Raw.Ref): Ref => ({ name, commitId: target.hash });

function toCommit({ hash, message, author, date, parents, links }: Raw.Commit): Commit {
  const [name, email] = author?.raw?.replace(/>$/, '').split(/ ?</) ?? [];
  return {
    id: hash,
    message,
    author: personOf(author?.user?.nickname ?? author?.user?.username, name, email),
    authoredAt: timeOf(date),
    parentIds: parents.map((parent) => parent.hash),
    url: links.html?.href ?? null,
  };
}

const toPullRequest = (raw: Raw.PullRequest): PullRequest => ({
  id: String(raw.id),
  title: raw.title,
  description: raw.description ?? null,
  state: (['open', 'merged'] as const).find((state) => STATES[state].includes(raw.state)) ?? 'closed',
  draft: raw.draft ?? false,
  author: personOf(raw.author?.nickname ?? raw.author?.username, raw.author?.display_name),
  sourceBranch: raw.source.branch?.name ?? null,
  targetBranch: raw.destination.branch?.name ?? null,
  createdAt: timeOf(raw.created_on),
  updatedAt: timeOf(raw.updated_on),
  url: raw.links.html?.href ?? null,
});

async function commitIdOf(api: Upstream, repository: RepositoryKey, name: string): Promise<string> {
  if (isCommitId(name)) return name;
  const find = async (path: string): Promise<string> =>
    (await api.get<Raw.Ref>(`${pathOf(repository)}/refs/${path}/${segments(name)}`)).body.target.hash;
  return find('branches')
    .catch(ifMissing(() => find('tags')))
    .catch(
      ifMissing((error) => {
        if (/^[\da-f]{4,}$/i.test(name)) return name;
        throw error;
      }),
    );
}

const toCheck = (raw: Raw.Status): Check => ({
  id: raw.key,
  name: raw.name || raw.key,
  state: outcomeOf(raw.state),
  description: raw.description ?? null,
  updatedAt: timeOf(raw.updated_on),
  url: raw.url ?? null,
});

const checks: Lister<Check> = async (api, repository, { ref = repository.defaultBranch, ...wanted }) =>
  ref
    ? atCommit(
        wanted,
        () => commitIdOf(api, repository, ref),
        (id, each) => pageOf(api, `${pathOf(repository)}/commit/${segment(id)}/statuses`, each, toCheck),
      )
    : { items: [] };

const fileTree: Lister<TreeEntry> = async (
  api,
  repository,
  { ref = repository.defaultBranch, path, recursive, ...wanted },
) => {
  if (!ref) return { items: [] };
  const folder = path ? `${segments(path)}/` : '';
  const query: [string, string][] = recursive ? [['max_depth', String(MAX_TREE_DEPTH)]] : [];
  return atCommit(
    wanted,
    // Bitbucket cannot tell a slash in a name from one in the path.
    async () => (ref.includes('/') ? commitIdOf(api, repository, ref) : ref),
    (id, each) => pageOf(api, `${pathOf(repository)}/src/${segment(id)}/${folder}`, each, toEntry, query),
  );
};

/** Names come from the statistics, which cannot be misread. A patch that cannot be paired with one is left out. */
async function diffOf(
  api: Upstream,
  pathTo: (kind: 'diffstat' | 'diff') => string,
): Promise<HostPage<ChangedFile>> {
  const [stats, text] = await Promise.all([
    allPages((wanted) => pageOf(api, pathTo('diffstat'), wanted, (raw: Raw.FileStat) => raw)),
    // The text has no paging, and Bitbucket gives up on a large one.
    api.text(pathTo('diff')).catch((error: unknown) => {
      if (hasCode(error, 'TIMEOUT')) return undefined;
      throw error;
    }),
  ]);
  const parts = splitDiff(text ?? '');
  const items = stats.items.map(
    ({ old: before, new: after, status, lines_added: additions, lines_removed: deletions }): ChangedFile => {
      const path = after?.path ?? before?.path ?? '';
      const part = parts.get(`a/${before?.path ?? path} b/${path}`);
      return {
        path,
        previousPath: before && before.path !== path ? before.path : null,
        status: (['added', 'removed', 'renamed'] as const).find((each) => each === status) ?? 'modified',
        ...(part === undefined ? { binary: null, patch: null } : readPatch(part)),
        additions: additions ?? null,
        deletions: deletions ?? null,
      };
    },
  );
  return { items, truncated: stats.truncated === true || text === undefined };
}

const toDeployment = ({
  uuid,
  environment,
  state,
  release,
  created_on: createdAt,
}: Raw.Deployment): Deployment => ({
  id: uuid,
  environment: environment?.name ?? environment?.uuid ?? null,
  state: outcomeOf(state?.status?.name ?? state?.name),
  ref: null,
  commitId: release?.commit?.hash ?? null,
  createdAt: timeOf(createdAt ?? release?.created_on),
});

function toEntry({ path, type, size, attributes }: Raw.TreeEntry): TreeEntry {
  if (attributes?.includes('subrepository')) return { path, type: 'submodule', size: null };
  return { path, type: type === 'commit_directory' ? 'directory' : 'file', size: size ?? null };
}

export const bitbucket: GitHost = {
  name: 'bitbucket',
  label: 'Bitbucket',
  apiUrl: 'https://api.bitbucket.org/2.0',
  // The scopes are set on the OAuth consumer.
  oauth: {
    url: 'https://bitbucket.org',
    authorize: '/site/oauth2/authorize',
    token: '/site/oauth2/access_token',
    scopes: [],
    clientAuth: 'basic',
  },
  authorization: (token) => (token.includes(':') ? `Basic ${btoa(token)}` : undefined),
  referenceTo: ({ fullName }) => fullName,
  async profile(api) {
    const { uuid, nickname, username, display_name: name, links } = (await api.get<Raw.User>('/user')).body;
    return { id: uuid, ...personOf(username ?? nickname, name), avatarUrl: links?.avatar?.href ?? null };
  },
  // There is no list across workspaces.
  repositories: (api, wanted) =>
    pageAcrossLists(
      wanted,
      async () =>
        api.organization
          ? [api.organization]
          : (
              await allPages((each) =>
                pageOf(
                  api,
                  '/user/workspaces',
                  each,
                  (raw: { workspace: { slug: string } }) => raw.workspace.slug,
                ),
              )
            ).items,
      (workspace, each) =>
        pageOf(api, `/repositories/${segment(workspace)}`, each, toRepository, [['role', 'member']]),
    ),
  async repository(api, reference) {
    const path = reference.includes('/') ? segments(reference) : `%7B%7D/${segment(reference)}`;
    return toRepository((await api.get<Raw.Repository>(`/repositories/${path}`)).body);
  },
  collections: {
    branches: (api, repository, wanted) => pageOf(api, `${pathOf(repository)}/refs/branches`, wanted, toRef),
    tags: (api, repository, wanted) => pageOf(api, `${pathOf(repository)}/refs/tags`, wanted, toRef),
    commits(api, repository, wanted) {
      const name = wanted.ref ?? repository.defaultBranch;
      return pageOf(api, `${pathOf(repository)}/commits`, wanted, toCommit, name ? [['include', name]] : []);
    },
    pullRequests: (api, repository, { pullRequestState = 'open', ...wanted }) =>
      pageOf(
        api,
        `${pathOf(repository)}/pullrequests`,
        wanted,
        toPullRequest,
        STATES[pullRequestState].map((state) => ['state', state]),
      ),
    checks,
    deployments: (api, repository, wanted) =>
      pageOf(api, `${pathOf(repository)}/deployments`, wanted, toDeployment, [
        ['fields', '+values.environment.name'],
      ]),
    fileTree,
  },
  commitDiff: (api, repository, id) => diffOf(api, (kind) => `${pathOf(repository)}/${kind}/${segment(id)}`),
  pullRequestDiff: (api, repository, id) =>
    diffOf(api, (kind) => `${pathOf(repository)}/pullrequests/${segment(id)}/${kind}`),
  async subscribe(api, repository, { callbackUrl: url, events, active, secret }) {
    const hook = {
      description: 'Braid',
      url,
      active,
      secret,
      events: events.flatMap((event) => EVENTS[event]),
    };
    return [(await api.post<{ uuid: string }>(`${pathOf(repository)}/hooks`, hook)).uuid];
  },
};
