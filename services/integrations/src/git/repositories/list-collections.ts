import { inGraphQL, restOnly } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import type { Filters } from '../../git-hosts/contract/git-host.js';
import {
  Check,
  Commit,
  Contributor,
  Deployment,
  Outcome,
  PullRequest,
  PullRequestState,
  Ref,
  Release,
  TreeEntry,
} from '../../git-hosts/contract/shapes.js';
import { gitPageOf, PageInput } from './cursors.js';
import { RepositoryReference } from './open-repository.js';
import { needing } from './reach.js';
import { collections, readCollection } from './read-collection.js';

const text = z
  .string()
  .max(1024)
  .nullish()
  .transform((given) => given || undefined);
/** Git allows neither in a name, and a host would read them as a range or a path. */
const refName = text.refine((name) => !/\.\.|[:\s]/.test(name ?? ''), 'A ref has no "..", ":" or space');
const folder = text
  .transform((path) => path?.split('/').filter(Boolean).join('/') || undefined)
  .refine(
    (path) => !path?.split('/').some((part) => part === '.' || part === '..'),
    'A path has no "." or ".."',
  );

const inList = RepositoryReference.extend(PageInput.shape);
const atRef = inList.extend({
  ref: refName.describe('A branch, tag or commit. By default, the default branch.'),
  branch: restOnly(refName),
});
const refIn = ({ ref, branch }: z.output<typeof atRef>): Filters => ({ ref: ref ?? branch });
const RefPage = gitPageOf(Ref);

export const listBranches = useCase({
  description: "A repository's branches.",
  ...needing(collections.branches.scope),
  input: inList,
  output: RefPage,
  run: (context, input) => readCollection(context, 'branches', input),
});

export const listTags = useCase({
  description: "A repository's tags.",
  ...needing(collections.tags.scope),
  input: inList,
  output: RefPage,
  run: (context, input) => readCollection(context, 'tags', input),
});

export const listCommits = useCase({
  description: 'The commits of a branch, tag or commit, newest first.',
  ...needing(collections.commits.scope),
  input: atRef,
  output: gitPageOf(Commit),
  run: (context, input) => readCollection(context, 'commits', input, refIn(input)),
});

export const listPullRequests = useCase({
  description: "A repository's pull requests.",
  ...needing(collections.pullRequests.scope),
  input: inList.extend({ state: z.enum([...PullRequestState.options, 'all']).default('open') }),
  output: gitPageOf(PullRequest),
  run: (context, input) => readCollection(context, 'pullRequests', input, { pullRequestState: input.state }),
});

export const listContributors = useCase({
  description: "The authors of a repository's commits.",
  ...needing(collections.contributors.scope),
  input: inList,
  output: gitPageOf(Contributor),
  run: (context, input) => readCollection(context, 'contributors', input),
});

export const listReleases = useCase({
  description: "A repository's releases.",
  ...needing(collections.releases.scope),
  input: inList,
  output: gitPageOf(Release),
  run: (context, input) => readCollection(context, 'releases', input),
});

export const listChecks = useCase({
  description: 'The checks of a branch, tag or commit.',
  ...needing(collections.checks.scope),
  input: atRef,
  output: gitPageOf(Check),
  run: (context, input) => readCollection(context, 'checks', input, refIn(input)),
});

export const listDeployments = useCase({
  description: "A repository's deployments.",
  ...needing(collections.deployments.scope),
  input: inList.extend({ environment: text, state: Outcome.optional() }),
  output: gitPageOf(Deployment),
  run: (context, input) =>
    readCollection(context, 'deployments', input, { environment: input.environment, outcome: input.state }),
});

export const listFileTree = useCase({
  description: 'The paths in a repository, without their contents.',
  ...needing(collections.fileTree.scope),
  input: atRef.extend({
    path: folder,
    recursive: inGraphQL(z.union([z.boolean(), z.stringbool()]), { type: Boolean }).default(false),
  }),
  output: gitPageOf(TreeEntry),
  run: (context, input) =>
    readCollection(context, 'fileTree', input, {
      ...refIn(input),
      path: input.path,
      recursive: input.recursive,
    }),
});
