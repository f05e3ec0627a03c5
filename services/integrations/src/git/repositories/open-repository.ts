import type { GitScope } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Repository, RepositoryKey } from '../../git-hosts/contract/shapes.js';
import { type AccountAccess, type GitContext, reachOf } from './reach.js';

export const RepositoryReference = z.object({
  provider: z.string(),
  repoId: id.describe("The host's id, or the full name."),
});
export type RepositoryReference = z.output<typeof RepositoryReference>;

export interface Opened extends AccountAccess {
  holder: string;
  repository: RepositoryKey;
}

/** What hosts have lately said of repositories, so that most requests need not ask again. */
const recentRepositories = new LRUCache<string, RepositoryKey>({ max: 50_000, ttl: 5 * 60_000 });

const plain = (text: string): string => text.toLowerCase().replace(/^\{(.*)\}$/, '$1');

export function noteRepository(
  { connectionId }: AccountAccess,
  { id, fullName, defaultBranch }: RepositoryKey,
): void {
  for (const name of [id, fullName])
    recentRepositories.set(`${connectionId} ${plain(name)}`, { id, fullName, defaultBranch });
}

function isSame({ id, fullName }: RepositoryKey, reference: string): boolean {
  return [id, fullName].some((name) => plain(name) === plain(reference));
}

/** An approved repository is addressed by what was stored at its approval, and never by the caller's spelling. */
export async function fetchRepository(
  access: AccountAccess,
  wanted: RepositoryKey | string,
): Promise<Repository> {
  const { host, api } = access;
  const missing = (details: object): BraidError =>
    new BraidError(
      'REPOSITORY_NOT_FOUND',
      `${host.label} has no such repository, or the account cannot see it.`,
      { provider: host.name, ...details },
    );
  const reference = typeof wanted === 'string' ? wanted : host.referenceTo(wanted);
  const found = await host.repository(api, reference).catch((error: unknown) => {
    throw error instanceof BraidError && error.code === 'NOT_FOUND' ? missing(error.details) : error;
  });
  // Its name may have passed to another repository, which nobody approved.
  if (typeof wanted !== 'string' && found.id !== wanted.id) throw missing({});
  noteRepository(access, found);
  return found;
}

/** The first of the caller's accounts that has it. */
async function locate<Found extends RepositoryKey>(
  context: GitContext,
  scope: GitScope,
  { provider, repoId }: RepositoryReference,
  find: (access: AccountAccess, wanted: RepositoryKey | string) => Promise<Found> | Found,
): Promise<Opened & { repository: Found }> {
  const { holder, accounts } = await reachOf(context, scope, provider);
  let failure = new BraidError(
    'REPOSITORY_NOT_APPROVED',
    'This repository is not among those that were approved.',
    { provider },
  );
  for (const access of accounts) {
    const renamed = recentRepositories.get(`${access.connectionId} ${plain(repoId)}`)?.id;
    const wanted = access.repositories
      ? access.repositories.find((each) => isSame(each, repoId) || each.id === renamed)
      : repoId;
    try {
      if (wanted) return { ...access, holder, repository: await find(access, wanted) };
    } catch (error) {
      if (!(error instanceof BraidError) || error.code !== 'REPOSITORY_NOT_FOUND') throw error;
      failure = error;
    }
  }
  throw failure;
}

export function openRepository(
  context: GitContext,
  scope: GitScope,
  reference: RepositoryReference,
): Promise<Opened> {
  return locate(
    context,
    scope,
    reference,
    (access, wanted) =>
      recentRepositories.get(
        `${access.connectionId} ${plain(typeof wanted === 'string' ? wanted : wanted.id)}`,
      ) ?? fetchRepository(access, wanted),
  );
}

export function openWithoutCache(
  context: GitContext,
  reference: RepositoryReference,
): Promise<Opened & { repository: Repository }> {
  return locate(context, 'read:repositories', reference, fetchRepository);
}
