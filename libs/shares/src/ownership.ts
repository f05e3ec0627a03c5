import { requireMember } from '@braid/access';
import type { Platform } from '@braid/service';
import { id, teamReference, userReference } from '@braid/subgraph';
import type { Context } from '@braid/use-cases';
import { z } from 'zod';
import { naturalIdOf, type Owned, type OwnedKind } from './kind.js';
import { Permissions, permissionsOf } from './permissions.js';

/** The fields of anything that has an owner. Extend it, and give the result a title. */
export const OwnedFields = z.object({
  id: id.describe('A UUID, which never changes.'),
  naturalId: z.string().describe("The owner's id, a colon and the slug. It changes with the owner."),
  slug: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  owner: userReference.nullable().describe('Null if a team owns it.'),
  ownerTeam: teamReference.nullable().describe('Null if a user owns it.'),
  ownerId: z.string().describe('A username, or `team:` and a slug.'),
  shared: z.boolean().describe('Whether it has any share.'),
  permissions: Permissions.describe("The caller's."),
  createdAt: z.date(),
  updatedAt: z.date(),
});
export type OwnedFields = z.output<typeof OwnedFields>;

/** REST names the owner by `ownerId` alone. Pass this to `omit`. */
export const ownerReferences = { owner: true, ownerTeam: true } as const;

/** What a service shows of one kind of thing. Its sharing resolvers and routes are made from this. */
export interface Shareable<Resources, Item extends Owned, Output extends z.ZodObject> {
  kind: OwnedKind<Resources, Item>;
  output: Output;
  present: (context: Context<Resources>, item: Item) => z.output<Output> | Promise<z.output<Output>>;
  /** The id of the item whose shares apply to this one. A draft has its app's, for example. */
  sharedThrough?: (shown: z.output<Output>) => string;
}

export function ownedIdOf({ name }: { name: string }): z.ZodString {
  return id.describe(
    `The ${name}'s UUID or natural id, or its slug if the caller sees only one with that slug.`,
  );
}

export type Ownership = Pick<OwnedFields, 'naturalId' | 'owner' | 'ownerTeam' | 'shared' | 'permissions'>;

export function ownershipOf<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  { caller }: Context<Resources>,
  item: Item,
): Ownership {
  const isTeams = item.ownerId.startsWith('team:');
  return {
    naturalId: naturalIdOf(item),
    owner: isTeams ? null : { id: item.ownerKey },
    ownerTeam: isTeams ? { id: item.ownerId } : null,
    shared: item.shares.length > 0,
    permissions: permissionsOf(kind, requireMember(caller), item),
  };
}

export function ownedFieldsOf<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  item: Item,
): OwnedFields {
  const { id, slug, name, description, ownerId, createdAt, updatedAt } = item;
  return { id, slug, name, description, ownerId, ...ownershipOf(kind, context, item), createdAt, updatedAt };
}

export const OwnerNames = z.object({
  ownerName: z.string(),
  teamId: z.string().optional(),
  teamName: z.string().optional(),
  username: z.string().optional(),
  displayName: z.string().optional(),
  sharing: z.array(z.object({ principalId: z.string(), accessLevel: z.int() })),
});

/** What a flat list shows of each item's owner and shares. It asks once for each owner. */
export async function ownerNamesOf(
  { call, caller }: Context<Platform>,
  items: Owned[],
): Promise<(item: Owned) => z.output<typeof OwnerNames>> {
  const names = new Map<string, string | undefined>();
  for (const reference of new Set(items.map(({ ownerId }) => ownerId))) {
    const profile = (await call(caller, 'auth.findHolder', { reference }))?.profile as
      { name?: string; displayName?: string } | undefined;
    names.set(reference, profile?.displayName ?? profile?.name);
  }
  return ({ ownerId, shares }) => {
    const ownerName = names.get(ownerId) ?? ownerId;
    return {
      ownerName,
      ...(ownerId.startsWith('team:')
        ? { teamId: ownerId, teamName: ownerName }
        : { username: ownerId, displayName: ownerName }),
      sharing: shares.map(({ principalId, accessLevel }) => ({ principalId, accessLevel })),
    };
  };
}
