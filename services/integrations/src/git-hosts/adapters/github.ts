import type { GitHost, HostPage, Lister } from '../contract/git-host.js';
import { allPages, linkedPage, pageAcrossLists } from '../contract/paging.js';
import { segment, segments } from '../contract/segments.js';
import {
  type ChangedFile,
  type Check,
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

import type * as Raw from './github-replies.js';

/** GitHub lists no more of a diff than this. */
const MOST_FILES = 3000;

const pathOf = ({ fullName }: RepositoryKey): string => `/repos/${segments(fullName)}`;
const outcomeOf = outcomeReader({
  running: ['in_progress'],
  success: ['neutral', 'inactive'],
  failure: ['error', 'timed_out', 'action_required', 'startup_failure', 'stale'],
});

const toRepository = (raw: Raw.Repository): Repository => ({
  id: String(raw.id),
  name: raw.name,
  fullName: raw.full_name,
  description: raw.description ?? null,
  private: raw.private,
  defaultBranch: raw.default_branch ?? null,
  url: raw.html_url,
  updatedAt: timeOf(raw.updated_at),
});

const toRef = ({ name, commit }: Raw.Ref): Ref => ({ name, commitId: commit.sha });

const toPullRequest = (raw: Raw.PullRequest): PullRequest => ({
  id: String(raw.number),
  title: raw.title,
  description: raw.body,
  state: raw.state === 'closed' && raw.merged_at ? 'merged' : raw.state,
  draft: raw.draft ?? false,
  author: personOf(raw.user?.login),
  sourceBranch: raw.head.ref,
  targetBranch: raw.base.ref,
  createdAt: timeOf(raw.created_at),
  updatedAt: timeOf(raw.updated_at),
  url: raw.html_url,
});

const STATUSES: Record<string, ChangedFile['status']> = {
  added: 'added',
  copied: 'added',
  removed: 'removed',
  renamed: 'renamed',
};

const toFile = ({
  filename,
  previous_filename: previous,
  status,
  additions,
  deletions,
  patch,
}: Raw.File): ChangedFile => ({
  path: filename,
  previousPath: previous ?? null,
  status: STATUSES[status] ?? 'modified',
  // A patch is also left out for a bare rename, and for a file with too many changes.
  binary: patch === undefined && additions + deletions === 0 && (status === 'renamed' ? null : true),
  additions,
  deletions,
  patch: patch ?? null,
});

const capped = (diff: HostPage<ChangedFile>): HostPage<ChangedFile> => ({
  ...diff,
  truncated: diff.items.length >= MOST_FILES,
});

/** Apps report check runs, and older services report statuses. `status` has the latest of each, and `statuses` all there were. */
const checks: Lister<Check> = (api, repository, { ref, ...wanted }) => {
  const commit = `${pathOf(repository)}/commits/${segment(ref ?? 'HEAD')}`;
  const toCheck = (raw: Raw.CheckRun & Raw.Status): Check => ({
    id: String(raw.id),
    name: raw.name ?? raw.context ?? null,
    state: outcomeOf(raw.conclusion ?? raw.status ?? raw.state),
    description: raw.output?.title ?? raw.description ?? null,
    updatedAt: timeOf(raw.completed_at ?? raw.started_at ?? raw.updated_at),
    url: raw.html_url ?? raw.target_url ?? null,
  });
  const listIn = (
    body: Partial<Record<'check_runs' | 'statuses', Raw.CheckRun[]>>,
  ): Raw.CheckRun[] | undefined => body.check_runs ?? body.statuses;
  return pageAcrossLists(
    wanted,
    () => ['check-runs', 'status'],
    (part, each) => linkedPage(api, `${commit}/${part}`, each, {}, toCheck, listIn),
  );
};

/** A deployment's state takes a request of its own, so it is read only to filter by it. */
const deployments: Lister<Deployment> = async (api, repository, { environment, outcome, ...wanted }) => {
  const path = `${pathOf(repository)}/deployments`;
  const page = await linkedPage(api, path, wanted, { environment }, (raw: Raw.Deployment): Deployment => ({
    id: String(raw.id),
    environment: raw.environment,
    state: null,
    ref: raw.ref ?? null,
    commitId: raw.sha ?? null,
    createdAt: timeOf(raw.created_at),
  }));
  for (const deployment of outcome ? page.items : []) {
    const { body } = await api.get<Raw.Status[]>(`${path}/${deployment.id}/statuses`, { per_page: 1 });
    deployment.state = outcomeOf(body[0]?.state);
  }
  return page;
};

const TYPES: Record<string, TreeEntry['type']> = { tree: 'directory', commit: 'submodule' };

const fileTree: Lister<TreeEntry> = (api, repository, { ref = 'HEAD', path, recursive }) =>
  api
    .get<Raw.Tree>(`${pathOf(repository)}/git/trees/${segment(path ? `${ref}:${path}` : ref)}`, {
      recursive: recursive ? 1 : undefined,
    })
    .then(({ body: { tree, truncated } }) => ({
      items: tree.map((entry) => ({
        path: path ? `${path}/${entry.path}` : entry.path,
        type: TYPES[entry.type] ?? 'file',
        size: entry.size ?? null,
      })),
      truncated,
    }));

export const github: GitHost = {
  name: 'github',
  label: 'GitHub',
  apiUrl: 'https://api.github.com',
  oauth: {
    url: 'https://github.com',
    authorize: '/login/oauth/authorize',
    token: '/login/oauth/access_token',
    revoke: '/applications/{client_id}/token',
    revokesInApi: true,
    scopes: ['repo', 'read:user'],
    clientAuth: 'body',
  },
  referenceTo: ({ fullName }) => fullName,
  async profile(api) {
    const { id, login, name, email, avatar_url: avatarUrl } = (await api.get<Raw.User>('/user')).body;
    return { id: String(id), ...personOf(login, name, email), avatarUrl };
  },
  repositories: (api, wanted) => linkedPage(api, '/user/repos', wanted, { sort: 'full_name' }, toRepository),
  async repository(api, reference) {
    const path = /^\d+$/.test(reference) ? `/repositories/${reference}` : `/repos/${segments(reference)}`;
    return toRepository((await api.get<Raw.Repository>(path)).body);
  },
  collections: {
    branches: (api, repository, wanted) =>
      linkedPage(api, `${pathOf(repository)}/branches`, wanted, {}, toRef),
    tags: (api, repository, wanted) => linkedPage(api, `${pathOf(repository)}/tags`, wanted, {}, toRef),
    commits: (api, repository, wanted) =>
      linkedPage(
        api,
        `${pathOf(repository)}/commits`,
        wanted,
        { sha: wanted.ref },
        ({ sha, commit, author, parents, html_url: url }: Raw.Commit) => ({
          id: sha,
          message: commit.message,
          author: personOf(author?.login, commit.author?.name, commit.author?.email),
          authoredAt: timeOf(commit.author?.date),
          parentIds: parents.map((parent) => parent.sha),
          url,
        }),
      ),
    pullRequests: (api, repository, { pullRequestState: state, ...wanted }) =>
      linkedPage(
        api,
        `${pathOf(repository)}/pulls`,
        wanted,
        { state: state === 'merged' ? 'closed' : state },
        toPullRequest,
      ),
    contributors: (api, repository, wanted) =>
      linkedPage(api, `${pathOf(repository)}/contributors`, wanted, { anon: 1 }, (raw: Raw.Contributor) => ({
        ...personOf(raw.login, raw.name, raw.email),
        commits: raw.contributions,
      })),
    releases: (api, repository, wanted) =>
      linkedPage(api, `${pathOf(repository)}/releases`, wanted, {}, (raw: Raw.Release) => ({
        tag: raw.tag_name,
        name: raw.name,
        description: raw.body ?? null,
        prerelease: raw.prerelease,
        publishedAt: timeOf(raw.published_at),
        url: raw.html_url,
      })),
    checks,
    deployments,
    fileTree,
  },
  commitDiff: (api, repository, id) =>
    allPages((wanted) =>
      linkedPage(
        api,
        `${pathOf(repository)}/commits/${segment(id)}`,
        wanted,
        {},
        toFile,
        ({ files = [] }: { files?: Raw.File[] }) => files,
      ),
    ).then(capped),
  pullRequestDiff: (api, repository, id) =>
    allPages((wanted) =>
      linkedPage(api, `${pathOf(repository)}/pulls/${segment(id)}/files`, wanted, {}, toFile),
    ).then(capped),
  async subscribe(api, repository, { callbackUrl: url, events, active, secret }) {
    const hook = { name: 'web', active, events, config: { url, content_type: 'json', secret } };
    return [String((await api.post<{ id: number }>(`${pathOf(repository)}/hooks`, hook)).id)];
  },
};
