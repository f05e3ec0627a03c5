import { type Builder, isProjectAdmin } from '@braid/access';
import { levels, mayRead, visibleTo } from '@braid/shares';
import type { Prisma } from '../../generated/client.js';

/** A dataset's own shares, and those of the query whose results it holds. */
export const withReaders = {
  shares: true,
  resultOf: { select: { ownerKey: true, shares: { select: { principalKey: true, accessLevel: true } } } },
} as const;
export type StoredDataset = Prisma.DatasetGetPayload<{ include: typeof withReaders }>;

/** Only readers of a query may read the dataset of one of its runs. With `sharedAsQuery`, all of them may read it. */
export function followQuery(
  caller: Builder,
  { embedded, sharedAsQuery, resultOf }: StoredDataset,
  level: number,
): number {
  if (isProjectAdmin(caller) || !(embedded || sharedAsQuery)) return level;
  const readsQuery = resultOf !== null && mayRead(caller, resultOf);
  if (!readsQuery) return embedded ? 0 : level;
  return sharedAsQuery ? Math.max(level, levels.read) : level;
}

/** The same rule, for the WHERE of a list. */
export function datasetsVisibleTo(caller: Builder): Prisma.DatasetWhereInput {
  const visible = visibleTo(caller);
  if (isProjectAdmin(caller)) return visible;
  return {
    projectId: caller.project.id,
    OR: [
      { AND: visible, OR: [{ embedded: false }, { resultOf: visible }] },
      { sharedAsQuery: true, resultOf: visible },
    ],
  };
}
