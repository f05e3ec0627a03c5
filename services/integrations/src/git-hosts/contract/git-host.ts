import type { GitHostName } from '@braid/settings';
import type {
  Account,
  ChangedFile,
  Check,
  Commit,
  Contributor,
  Deployment,
  NewHook,
  Outcome,
  PullRequest,
  PullRequestState,
  Ref,
  Release,
  Repository,
  RepositoryKey,
  TreeEntry,
} from './shapes.js';
import type { Upstream } from './upstream.js';

export interface Wanted {
  limit: number;
  /** The `next` of the page before. */
  pointer?: string;
}

/** It may have more items than were wanted, where the host has no paging. */
export interface HostPage<Item> {
  items: Item[];
  next?: string;
  /** The host left some out, and has no way to give them. */
  truncated?: boolean;
}

export interface Filters {
  /** A branch, a tag or a commit. */
  ref?: string;
  pullRequestState?: PullRequestState | 'all';
  environment?: string;
  outcome?: Outcome;
  path?: string;
  recursive?: boolean;
}

export interface Items {
  branches: Ref;
  commits: Commit;
  pullRequests: PullRequest;
  contributors: Contributor;
  tags: Ref;
  releases: Release;
  checks: Check;
  deployments: Deployment;
  fileTree: TreeEntry;
}

export type CollectionName = keyof Items;

export type Lister<Item> = (
  api: Upstream,
  repository: RepositoryKey,
  wanted: Wanted & Filters,
) => Promise<HostPage<Item>>;
type DiffReader = (api: Upstream, repository: RepositoryKey, id: string) => Promise<HostPage<ChangedFile>>;

export interface GitHost {
  name: GitHostName;
  label: string;
  apiUrl: string;
  /** Where people sign in, and the paths of OAuth under it. */
  oauth: {
    url: string;
    authorize: string;
    token: string;
    /** Under the API where `revokesInApi` is set. */
    revoke?: string;
    revokesInApi?: boolean;
    scopes: string[];
    clientAuth: 'basic' | 'body';
  };
  /** For a token that is no Bearer token at this host. */
  authorization?(token: string): string | undefined;
  profile(api: Upstream): Promise<Account>;
  repositories(api: Upstream, wanted: Wanted): Promise<HostPage<Repository>>;
  /** By full name, or by id where the host can. */
  repository(api: Upstream, reference: string): Promise<Repository>;
  /** What `repository` takes to find this one. */
  referenceTo(repository: RepositoryKey): string;
  /** Without those that the host does not have. */
  collections: { [Name in CollectionName]?: Lister<Items[Name]> };
  commitDiff: DiffReader;
  pullRequestDiff: DiffReader;
  /** Returns the host's id for each hook that it made. */
  subscribe(api: Upstream, repository: RepositoryKey, hook: NewHook): Promise<string[]>;
}
