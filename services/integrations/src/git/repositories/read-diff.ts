import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { ChangedFile } from '../../git-hosts/contract/shapes.js';
import { screen } from '../firewall/screen.js';
import { Screened } from './cursors.js';
import { openRepository, RepositoryReference } from './open-repository.js';
import { type GitContext, needing } from './reach.js';

export const Diff = Screened.extend({ files: z.array(ChangedFile) }).meta({
  title: 'GitDiff',
  description: 'The files that a commit or a pull request changes.',
});
export type Diff = z.output<typeof Diff>;

export const readCommitDiff = useCase({
  description: 'The files that a commit changes, with their patches.',
  ...needing('read:diffs'),
  input: RepositoryReference.extend({
    commitId: id.regex(/^[\da-fA-F]{4,64}$/, "A commit's id is its hash"),
  }),
  output: Diff,
  run: (context, input) => readDiff(context, 'commitDiff', input, input.commitId),
});

export const readPullRequestDiff = useCase({
  description: 'The files that a pull request changes, with their patches.',
  ...needing('read:diffs'),
  input: RepositoryReference.extend({
    pullRequestId: id.regex(/^\d{1,12}$/, "A pull request's id is its number"),
  }),
  output: Diff,
  run: (context, input) => readDiff(context, 'pullRequestDiff', input, input.pullRequestId),
});

async function readDiff(
  context: GitContext,
  kind: 'commitDiff' | 'pullRequestDiff',
  reference: RepositoryReference,
  id: string,
): Promise<Diff> {
  const { host, api, repository } = await openRepository(context, 'read:diffs', reference);
  const { items, truncated = false } = await host[kind](api, repository, id);
  const { items: files, ...screened } = await screen(context, items);
  return { files, truncated, ...screened };
}
