import { type Builder, isProjectAdmin, type TeamRole, teamRoles } from '@braid/access';
import { inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import type { Owned, OwnedKind, Standing } from './kind.js';

export const levels = { read: 1, run: 2, write: 3, share: 5, full: 10 } as const;

export const Permissions = inGraphQL(
  z
    .object({
      read: z.boolean(),
      run: z.boolean().describe('Run it, as with a query or the SQL of a datasource.'),
      write: z.boolean(),
      delete: z.boolean(),
      share: z.boolean().describe("Give, change and remove shares, up to the caller's own level."),
      changeOwner: z.boolean(),
    })
    .meta({ title: 'Permissions', description: 'What the caller may do with something that has an owner.' }),
  { isShareable: true },
);
export type Permissions = z.output<typeof Permissions>;

export type Permission = keyof Permissions;

/** The keys under which the caller owns things and holds shares: their own, and their teams'. */
export function keysOf(caller: Builder): string[] {
  return [caller.user.id, ...(caller.kind === 'member' ? caller.teams.map(({ id }) => id) : [])];
}

function levelOfRole(role: TeamRole, editedFrom: TeamRole): number {
  const isAtLeast = (least: TeamRole): boolean => teamRoles.indexOf(role) >= teamRoles.indexOf(least);
  if (isAtLeast('publisher')) return levels.share;
  return isAtLeast(editedFrom) ? levels.write : levels.run;
}

function owns(caller: Builder, { ownerKey }: Standing): boolean {
  return isProjectAdmin(caller) || ownerKey === caller.user.id || roleIn(caller, ownerKey) === 'admin';
}

function roleIn(caller: Builder, teamId: string): TeamRole | undefined {
  return caller.kind === 'member' ? caller.teams.find(({ id }) => id === teamId)?.role : undefined;
}

type Rules<Item extends Owned> = Pick<OwnedKind<never, Item>, 'editedFrom' | 'adjustLevel'>;

/** Whether ownership, a team role or a share gives any level at all. */
export function mayRead(caller: Builder, item: Standing): boolean {
  return heldLevel(caller, item, 'admin') >= levels.read;
}

/** The most that ownership, team role and shares give. */
function heldLevel(caller: Builder, item: Standing, editedFrom: TeamRole): number {
  const role = roleIn(caller, item.ownerKey);
  const keys = keysOf(caller);
  return Math.max(
    owns(caller, item) ? levels.full : 0,
    role ? levelOfRole(role, editedFrom) : 0,
    ...item.shares
      .filter(({ principalKey }) => keys.includes(principalKey))
      .map(({ accessLevel }) => accessLevel),
  );
}

export function levelOf<Item extends Owned>(kind: Rules<Item>, caller: Builder, item: Item): number {
  const held = heldLevel(caller, item, kind.editedFrom(item));
  const isLent = caller.loan?.id === item.id && levelOf(kind, caller.loan.lender, item) >= levels.share;
  return Math.max(kind.adjustLevel?.(caller, item, held) ?? held, isLent ? levels.run : 0);
}

/** No share lets its holder give the thing away. */
export function permissionsOf<Item extends Owned>(
  kind: Rules<Item>,
  caller: Builder,
  item: Item,
): Permissions {
  const level = levelOf(kind, caller, item);
  return {
    read: level >= levels.read,
    run: level >= levels.run,
    write: level >= levels.write,
    delete: level >= levels.write,
    share: level >= levels.share,
    changeOwner: level === levels.full && owns(caller, item),
  };
}
