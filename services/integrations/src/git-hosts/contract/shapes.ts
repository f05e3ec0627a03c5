import { id } from '@braid/subgraph';
import { z } from 'zod';

// What every git host's replies are turned into. Times are ISO 8601, and null stands for what a host does not say.

const text = z.string().nullable();

export const Provider = z
  .enum(['github', 'gitlab', 'bitbucket', 'azure'])
  .meta({ title: 'GitProvider', description: 'A git host.' });
export type Provider = z.output<typeof Provider>;

export const Person = z
  .object({ login: text, name: text, email: text })
  .meta({ title: 'GitPerson', description: 'Someone, as a git host or a commit names them.' });
export type Person = z.output<typeof Person>;

export const Account = Person.extend({ id, avatarUrl: text }).meta({
  title: 'GitAccount',
  description: 'An account at a git host.',
});
export type Account = z.output<typeof Account>;

/** Enough to address a repository at its host. */
export interface RepositoryKey {
  id: string;
  fullName: string;
  defaultBranch: string | null;
}

export const Repository = z.object({
  id,
  name: z.string(),
  fullName: z.string(),
  description: text,
  private: z.boolean(),
  defaultBranch: text,
  url: text,
  updatedAt: text,
});
export type Repository = z.output<typeof Repository>;

export const Ref = z
  .object({ name: z.string(), commitId: id.nullable() })
  .meta({ title: 'GitRef', description: 'A branch or a tag.' });
export type Ref = z.output<typeof Ref>;

export const Commit = z
  .object({ id, message: z.string(), author: Person, authoredAt: text, parentIds: z.array(id), url: text })
  .meta({ title: 'GitCommit', description: 'A commit. Its id is its hash.' });
export type Commit = z.output<typeof Commit>;

export const PullRequestState = z
  .enum(['open', 'merged', 'closed'])
  .meta({ title: 'GitPullRequestState', description: 'A closed pull request was not merged.' });
export type PullRequestState = z.output<typeof PullRequestState>;

export const PullRequest = z
  .object({
    id: id.describe('The number that people know it by.'),
    title: z.string(),
    description: text,
    state: PullRequestState,
    draft: z.boolean(),
    author: Person,
    sourceBranch: text,
    targetBranch: text,
    createdAt: text,
    updatedAt: text,
    url: text,
  })
  .meta({ title: 'GitPullRequest', description: 'A pull request, or at GitLab a merge request.' });
export type PullRequest = z.output<typeof PullRequest>;

export const Contributor = Person.extend({ commits: z.int() }).meta({
  title: 'GitContributor',
  description: 'An author, with the number of their commits.',
});
export type Contributor = z.output<typeof Contributor>;

export const Release = z
  .object({
    tag: z.string(),
    name: text,
    description: text,
    prerelease: z.boolean(),
    publishedAt: text,
    url: text,
  })
  .meta({ title: 'GitRelease', description: 'A published version of a repository.' });
export type Release = z.output<typeof Release>;

export const Outcome = z
  .enum(['pending', 'running', 'success', 'failure', 'cancelled', 'skipped'])
  .meta({ title: 'GitOutcome', description: 'Where a check or a deployment stands.' });
export type Outcome = z.output<typeof Outcome>;

export const Check = z
  .object({ id, name: text, state: Outcome, description: text, updatedAt: text, url: text })
  .meta({ title: 'GitCheck', description: 'A build or a test of one commit.' });
export type Check = z.output<typeof Check>;

export const Deployment = z
  .object({
    id,
    environment: text,
    state: Outcome.nullable(),
    ref: text,
    commitId: id.nullable(),
    createdAt: text,
  })
  .meta({ title: 'GitDeployment', description: "A deployment to one of the host's environments." });
export type Deployment = z.output<typeof Deployment>;

const GitEntryType = z
  .enum(['file', 'directory', 'submodule'])
  .meta({ title: 'GitEntryType', description: 'What a path in a repository is.' });

const GitFileChange = z
  .enum(['added', 'modified', 'removed', 'renamed'])
  .meta({ title: 'GitFileChange', description: 'What a diff does to a file.' });

export const TreeEntry = z
  .object({ path: z.string(), type: GitEntryType, size: z.int().nullable().describe('In bytes.') })
  .meta({ title: 'GitTreeEntry', description: 'A path in a repository.' });
export type TreeEntry = z.output<typeof TreeEntry>;

export const ChangedFile = z
  .object({
    path: z.string(),
    previousPath: text,
    status: GitFileChange,
    binary: z.boolean().nullable(),
    additions: z.int().nullable(),
    deletions: z.int().nullable(),
    patch: text.describe('In the unified format.'),
  })
  .meta({ title: 'GitChangedFile', description: 'One file of a diff.' });
export type ChangedFile = z.output<typeof ChangedFile>;

export const hookEvents = ['push', 'pull_request'] as const;

export interface NewHook {
  callbackUrl: string;
  events: (typeof hookEvents)[number][];
  active: boolean;
  secret?: string;
}

export function timeOf(text: string | null | undefined): string | null {
  const time = Date.parse(text ?? '');
  return Number.isNaN(time) ? null : new Date(time).toISOString();
}

export function personOf(login?: string | null, name?: string | null, email?: string | null): Person {
  return { login: login ?? null, name: name ?? null, email: email ?? null };
}

/** From a host's words for each outcome. A word that is new counts as pending. */
export function outcomeReader(words: Partial<Record<Outcome, string[]>>): (word?: string | null) => Outcome {
  return (word) =>
    Outcome.options.find((outcome) => outcome === word || words[outcome]?.includes(word ?? '')) ?? 'pending';
}
