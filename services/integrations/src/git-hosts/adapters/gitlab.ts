import type { GitHost, Lister } from '../contract/git-host.js';
import { allPages, atCommit, linkedPage } from '../contract/paging.js';
import { NO_PATCH, readPatch } from '../contract/patches.js';
import { isCommitId, segment } from '../contract/segments.js';
import {
  type ChangedFile,
  type Check,
  outcomeReader,
  personOf,
  type PullRequest,
  type Ref,
  type Repository,
  type RepositoryKey,
  timeOf,
  type TreeEntry,
} from '../contract/shapes.js';

import type * as Raw from './gitlab-replies.js';

const pathOf = ({ id }: RepositoryKey): string => `/projects/${segment(id)}`;
const outcomeOf = outcomeReader({ failure: ['failed'], cancelled: ['canceled', 'canceling'] });
const DEPLOYMENT_STATUSES = {
  // It is `created` or `blocked`, and GitLab filters by one status only.
  pending: undefined,
  running: 'running',
  success: 'success',
  failure: 'failed',
  cancelled: 'canceled',
  skipped: 'skipped',
};
const TYPES: Record<string, TreeEntry['type']> = { tree: 'directory', commit: 'submodule' };

const toRepository = (raw: Raw.Project): Repository => ({
  id: String(raw.id),
  name: raw.path,
  fullName: raw.path_with_namespace,
  description: raw.description ?? null,
  private: raw.visibility !== 'public',
  defaultBranch: raw.default_branch ?? null,
  url: raw.web_url,
  updatedAt: timeOf(raw.last_activity_at),
});

const toRef = ({ name, commit }: Raw.Ref): Ref => ({ name, commitId: commit?.id ?? null });

const toPullRequest = (raw: Raw.MergeRequest): PullRequest => ({
  id: String(raw.iid),
  title: raw.title,
  description: raw.description,
  state: raw.state === 'merged' || raw.state === 'closed' ? raw.state : 'open',
  draft: raw.draft ?? false,
  author: personOf(raw.author?.username, raw.author?.name),
  sourceBranch: raw.source_branch,
  targetBranch: raw.target_branch,
  createdAt: timeOf(raw.created_at),
  updatedAt: timeOf(raw.updated_at),
  url: raw.web_url,
});

function toFile(raw: Raw.File): ChangedFile {
  const flags = { added: raw.new_file, removed: raw.deleted_file, renamed: raw.renamed_file };
  return {
    path: raw.new_path,
    previousPath: raw.old_path === raw.new_path ? null : raw.old_path,
    status: (['added', 'removed', 'renamed'] as const).find((status) => flags[status]) ?? 'modified',
    ...(raw.too_large || raw.collapsed ? NO_PATCH : readPatch(raw.diff)),
  };
}

const toCheck = (raw: Raw.Status): Check => ({
  id: String(raw.id),
  name: raw.name,
  state: outcomeOf(raw.status),
  description: raw.description ?? null,
  updatedAt: timeOf(raw.finished_at ?? raw.created_at),
  url: raw.target_url ?? null,
});

/** Given anything but a whole hash, GitLab finds the commit and then lists no statuses. */
const checks: Lister<Check> = (api, repository, { ref = repository.defaultBranch ?? 'HEAD', ...wanted }) => {
  const commits = `${pathOf(repository)}/repository/commits`;
  return atCommit(
    wanted,
    async () =>
      isCommitId(ref)
        ? ref
        : (await api.get<Raw.Commit>(`${commits}/${segment(ref)}`, { stats: false })).body.id,
    (id, each) => linkedPage(api, `${commits}/${segment(id)}/statuses`, each, {}, toCheck),
  );
};

export const gitlab: GitHost = {
  name: 'gitlab',
  label: 'GitLab',
  apiUrl: 'https://gitlab.com/api/v4',
  // Adding a webhook takes `api`. Everything else would do with `read_api`.
  oauth: {
    url: 'https://gitlab.com',
    authorize: '/oauth/authorize',
    token: '/oauth/token',
    revoke: '/oauth/revoke',
    scopes: ['api'],
    clientAuth: 'body',
  },
  referenceTo: ({ id }) => id,
  async profile(api) {
    const { id, username, name, email, avatar_url: avatarUrl } = (await api.get<Raw.User>('/user')).body;
    return { id: String(id), ...personOf(username, name, email), avatarUrl };
  },
  repositories: (api, wanted) =>
    linkedPage(api, '/projects', wanted, { membership: true, order_by: 'id', sort: 'asc' }, toRepository),
  repository: async (api, reference) =>
    toRepository((await api.get<Raw.Project>(`/projects/${segment(reference)}`)).body),
  collections: {
    branches: (api, repository, wanted) =>
      linkedPage(api, `${pathOf(repository)}/repository/branches`, wanted, {}, toRef),
    tags: (api, repository, wanted) =>
      linkedPage(api, `${pathOf(repository)}/repository/tags`, wanted, {}, toRef),
    commits: (api, repository, wanted) =>
      linkedPage(
        api,
        `${pathOf(repository)}/repository/commits`,
        wanted,
        { ref_name: wanted.ref },
        (raw: Raw.Commit) => ({
          id: raw.id,
          message: raw.message,
          author: personOf(null, raw.author_name, raw.author_email),
          authoredAt: timeOf(raw.authored_date),
          parentIds: raw.parent_ids ?? [],
          url: raw.web_url ?? null,
        }),
      ),
    pullRequests: (api, repository, { pullRequestState: state, ...wanted }) =>
      linkedPage(
        api,
        `${pathOf(repository)}/merge_requests`,
        wanted,
        { state: state === 'open' ? 'opened' : state },
        toPullRequest,
      ),
    contributors: (api, repository, wanted) =>
      linkedPage(
        api,
        `${pathOf(repository)}/repository/contributors`,
        wanted,
        { order_by: 'commits', sort: 'desc' },
        (raw: Raw.Contributor) => ({
          ...personOf(null, raw.name, raw.email),
          commits: raw.commits,
        }),
      ),
    releases: (api, repository, wanted) =>
      linkedPage(api, `${pathOf(repository)}/releases`, wanted, {}, (raw: Raw.Release) => ({
        tag: raw.tag_name,
        name: raw.name,
        description: raw.description,
        prerelease: raw.upcoming_release ?? false,
        publishedAt: timeOf(raw.released_at),
        url: raw._links?.self ?? null,
      })),
    checks,
    deployments: (api, repository, { environment, outcome, ...wanted }) =>
      linkedPage(
        api,
        `${pathOf(repository)}/deployments`,
        wanted,
        { environment, status: outcome && DEPLOYMENT_STATUSES[outcome], order_by: 'id', sort: 'desc' },
        (raw: Raw.Deployment) => ({
          id: String(raw.id),
          environment: raw.environment?.name ?? null,
          state: outcomeOf(raw.status),
          ref: raw.ref ?? null,
          commitId: raw.sha ?? null,
          createdAt: timeOf(raw.created_at),
        }),
      ),
    fileTree: (api, repository, { ref, path, recursive, ...wanted }) =>
      linkedPage(
        api,
        `${pathOf(repository)}/repository/tree`,
        wanted,
        { ref, path, recursive },
        (raw: Raw.TreeEntry): TreeEntry => ({
          path: raw.path,
          type: TYPES[raw.type] ?? 'file',
          size: null,
        }),
      ),
  },
  commitDiff: (api, repository, id) =>
    allPages((wanted) =>
      linkedPage(api, `${pathOf(repository)}/repository/commits/${segment(id)}/diff`, wanted, {}, toFile),
    ),
  pullRequestDiff: (api, repository, id) =>
    // GitLab fails this list with more than 30 to a page.
    allPages(({ pointer }) =>
      linkedPage(
        api,
        `${pathOf(repository)}/merge_requests/${segment(id)}/diffs`,
        { pointer, limit: 30 },
        {},
        toFile,
      ),
    ),
  async subscribe(api, repository, { callbackUrl: url, events, active, secret: token }) {
    // A hook has no switch of its own, so an inactive one has no events.
    const [push, merges] = [active && events.includes('push'), active && events.includes('pull_request')];
    const hook = { url, token, push_events: push, tag_push_events: push, merge_requests_events: merges };
    return [String((await api.post<{ id: number }>(`${pathOf(repository)}/hooks`, hook)).id)];
  },
};
