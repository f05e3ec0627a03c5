import { type Builder, isProjectAdmin, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import type { Context } from '@braid/use-cases';
import { z } from 'zod';
import { naturalIdOf, type Owned, type OwnedFilter, type OwnedKind } from './kind.js';
import { keysOf, type Permission, permissionsOf } from './permissions.js';

/** For the WHERE of a list, so that its total and its pages count only what the caller may read. */
export function visibleTo(caller: Builder): OwnedFilter {
  const projectId = caller.project.id;
  if (isProjectAdmin(caller)) return { projectId };
  const keys = { in: keysOf(caller) };
  return { projectId, OR: [{ ownerKey: keys }, { shares: { some: { principalKey: keys } } }] };
}

/** For something that the caller creates. */
export function ownerFields({ project, user }: Builder): Pick<Owned, 'projectId' | 'ownerKey' | 'ownerId'> {
  return { projectId: project.id, ownerKey: user.id, ownerId: user.username };
}

type Named = Pick<OwnedFilter, 'slug' | 'ownerId'> & { id?: string };

function named(reference: string): Named {
  if (isUuid(reference)) return { id: reference };
  const colon = reference.lastIndexOf(':');
  if (colon < 0) return { slug: reference };
  const owner = reference.slice(0, colon);
  return { ownerId: { in: [owner, `team:${owner}`] }, slug: reference.slice(colon + 1) };
}

async function findVisible<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  resources: Resources,
  caller: Builder,
  where: Named,
): Promise<Item[]> {
  const projectId = caller.project.id;
  const all = await (kind.lookUp?.(
    resources,
    projectId,
    where.id ? 'id' : 'slug',
    where.id ?? where.slug ?? '',
  ) ?? kind.store(resources).find({ ...where, projectId }));
  return all.filter(
    (item) => where.ownerId?.in.includes(item.ownerId) !== false && permissionsOf(kind, caller, item).read,
  );
}

/** By UUID, by natural id (`team:` may be left out), or by a slug that only one of those the caller sees has. */
export async function findOwned<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  reference: unknown,
  needed: Permission,
): Promise<Item> {
  const caller = requireMember(context.caller);
  const id = parseInput(z.string(), reference);
  const found = await findVisible(kind, context, caller, named(id));
  const exact = found.find((each) => naturalIdOf(each) === id);
  const item = exact ?? found[0];
  if (!item) throw new BraidError('NOT_FOUND', `There is no ${kind.name} "${id}".`);
  if (!exact && found.length > 1) {
    throw new BraidError('CONFLICT', `More than one ${kind.name} is called "${id}". Use owner:${id}.`);
  }
  if (!permissionsOf(kind, caller, item)[needed]) {
    throw new BraidError('FORBIDDEN', `This needs the permission "${needed}" on ${kind.name} "${id}".`);
  }
  return item;
}

/** By UUID, in one read, for entities and relations. Those that the caller may not read are left out. */
export async function findAllOwned<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  ids: string[],
): Promise<Item[]> {
  const caller = requireMember(context.caller);
  const found = await kind
    .store(context)
    .find({ projectId: caller.project.id, id: { in: ids.filter(isUuid) } });
  return found.filter((item) => permissionsOf(kind, caller, item).read);
}
