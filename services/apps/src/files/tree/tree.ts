import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext, Resources, Transaction } from '../../context.js';
import { findApp } from '../../core/app.js';
import { libraryKind } from '../../core/ownership/kinds.js';

/** Where files are, as a caller names it. */
export type Place = { library: string } | { app: string };

export const libraryId = id.describe("The library's UUID or natural id, or an app's `libraryId`.");

/** For an operation that REST has under both `/api/libraries` and `/api/apps`. */
export const inEitherPlace = { id: libraryId, holder: z.enum(['library', 'app']) };

export function placeOf({ id: reference, holder }: { id: string; holder: 'library' | 'app' }): Place {
  return holder === 'app' ? { app: reference } : { library: reference };
}

/** A library that the caller has been let into. */
export interface Tree {
  id: string;
  projectId: string;
  embedded: boolean;
  /** Who is acting, and so owns the files that are made. */
  username: string;
}

/** `fetch` is for the content of one file. Of an app's files, all else needs the right to edit it. */
export async function openTree(
  context: AppsContext,
  place: Place,
  needed: 'fetch' | 'read' | 'write',
): Promise<Tree> {
  const { project, user } = requireMember(context.caller);
  const common = { projectId: project.id, username: user.username };
  const app = 'app' in place ? place.app : await appOfLibrary(context, project.id, place.library);
  if (app !== undefined) {
    const found = await findApp(context, app, needed === 'fetch' ? 'run' : 'write');
    return { ...common, id: found.libraryId, embedded: true };
  }
  const [reference] = Object.values(place);
  const found = await findOwned(libraryKind, context, reference, needed === 'write' ? 'write' : 'read');
  return { ...common, id: found.id, embedded: false };
}

async function appOfLibrary(
  { prisma }: Resources,
  projectId: string,
  reference: string,
): Promise<string | undefined> {
  if (!isUuid(reference)) return undefined;
  return (await prisma.app.findFirst({ where: { projectId, libraryId: reference }, select: { id: true } }))
    ?.id;
}

/** Changes to one tree run one at a time, so that no two moves can make a cycle, and no two writes one path. */
export async function changeTree<Result>(
  { prisma, caches }: Resources,
  { id, embedded }: Pick<Tree, 'id' | 'embedded'>,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const result = await prisma.$transaction(async (transaction) => {
    const now = new Date();
    const { count } = await transaction.library.updateMany({ where: { id }, data: { updatedAt: now } });
    if (count === 0) throw new BraidError('NOT_FOUND', 'The library has just been deleted.');
    if (embedded)
      await transaction.app.updateMany({ where: { libraryId: id }, data: { defnUpdatedAt: now } });
    return work(transaction);
  });
  if (embedded) caches.forgetViews();
  return result;
}
