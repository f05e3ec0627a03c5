// Azure DevOps lists the files that changed and has no patches, so each is made from the file's two versions.
import pLimit from 'p-limit';
import type { GitHost, HostPage } from '../contract/git-host.js';
import { allPages } from '../contract/paging.js';
import { MAX_FILE_BYTES, NO_PATCH, type Patch, patchBetween } from '../contract/patches.js';
import { segment } from '../contract/segments.js';
import type { ChangedFile, RepositoryKey } from '../contract/shapes.js';
import { hasCode } from '../contract/upstream-failure.js';
import type { Upstream } from '../contract/upstream.js';
import type * as Raw from './azure-replies.js';
import { CALLS_AT_ONCE, countedPage, get, listOf, pathOf, VERSION } from './azure-requests.js';

/** Each costs up to two calls. */
const MOST_PATCHES = 100;
const STATUSES = [
  ['rename', 'renamed'],
  ['add', 'added'],
  ['delete', 'removed'],
] as const;

type Change = Omit<ChangedFile, keyof Patch> & {
  /** The ids of its two versions: null where it has none, and undefined where Azure DevOps does not say. */
  blobs: (string | null | undefined)[];
};

function toChange({ item, changeType, sourceServerItem, originalPath }: Raw.Change): Change | undefined {
  const kinds = changeType.split(/, */);
  if (item.isFolder === true || item.gitObjectType === 'tree' || kinds.includes('sourceRename'))
    return undefined;
  const [path = '', previous] = [item.path ?? originalPath, sourceServerItem ?? originalPath].map((each) =>
    each?.replace(/^\//, ''),
  );
  const status = STATUSES.find(([kind]) => kinds.includes(kind))?.[1] ?? 'modified';
  const { objectId: after, originalObjectId: before } = item;
  return {
    path,
    previousPath: previous && previous !== path ? previous : null,
    status,
    blobs: status === 'removed' ? [before ?? after, null] : [status === 'added' ? null : before, after],
  };
}

async function patchOf(
  api: Upstream,
  repository: RepositoryKey,
  [before, after]: Change['blobs'],
): Promise<Patch> {
  if (before === undefined || after === undefined) return NO_PATCH;
  if (before === after) return { ...NO_PATCH, additions: 0, deletions: 0 };
  const read = async (id: string | null): Promise<Buffer> =>
    id === null
      ? Buffer.alloc(0)
      : api.bytes(
          `${pathOf(repository)}/blobs/${segment(id)}`,
          { $format: 'octetstream', ...VERSION },
          MAX_FILE_BYTES + 1,
        );
  try {
    return patchBetween(await read(before), await read(after));
  } catch (error) {
    // A submodule's id is that of a commit in another repository.
    if (hasCode(error, 'NOT_FOUND', 'BAD_REQUEST')) return NO_PATCH;
    throw error;
  }
}

async function diffOf(
  api: Upstream,
  repository: RepositoryKey,
  ask: (top: number, skip: number) => Promise<Raw.Change[]>,
): Promise<HostPage<ChangedFile>> {
  const { items, truncated } = await allPages((wanted) => countedPage(wanted, ask, toChange));
  const limit = pLimit(CALLS_AT_ONCE);
  const files = items.map(async ({ blobs, ...file }, index) => ({
    ...file,
    ...(index < MOST_PATCHES ? await limit(() => patchOf(api, repository, blobs)) : NO_PATCH),
  }));
  return {
    items: await Promise.all(files).finally(limit.clearQueue),
    truncated: truncated === true || items.length > MOST_PATCHES,
  };
}

export const commitDiff: GitHost['commitDiff'] = (api, repository, id) => {
  const path = `${pathOf(repository)}/commits/${segment(id)}/changes`;
  return diffOf(
    api,
    repository,
    async (top, skip) => (await get<{ changes: Raw.Change[] }>(api, path, { top, skip })).body.changes,
  );
};

export const pullRequestDiff: GitHost['pullRequestDiff'] = async (api, repository, id) => {
  const iterations = `${pathOf(repository)}/pullRequests/${segment(id)}/iterations`;
  const last = Math.max(1, ...(await listOf<{ id: number }>(api, iterations)).map((each) => each.id));
  const path = `${iterations}/${last}/changes`;
  return diffOf(
    api,
    repository,
    async ($top, $skip) =>
      (await get<{ changeEntries: Raw.Change[] }>(api, path, { $top, $skip })).body.changeEntries,
  );
};
