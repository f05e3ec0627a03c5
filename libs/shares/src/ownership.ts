import { requireMember } from '@braid/access';
import type { Platform } from '@braid/service';
import { DateTime, TeamReference, UserReference } from '@braid/subgraph';
import type { Context } from '@braid/use-cases';
import { Field, ID, ObjectType } from 'type-graphql';
import { naturalIdOf, type Owned, type OwnedKind } from './kind.js';
import { Permissions, permissionsOf } from './permissions.js';

/** The fields of the GraphQL type of anything that has an owner. */
@ObjectType()
export abstract class OwnedType {
  @Field(() => ID) id!: string;
  @Field(() => String) naturalId!: string;
  @Field(() => String) slug!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => UserReference, { nullable: true }) owner!: UserReference | null;
  @Field(() => TeamReference, { nullable: true }) ownerTeam!: TeamReference | null;
  @Field(() => String, { description: 'A username, or `team:` and a slug.' }) ownerId!: string;
  @Field(() => Boolean) shared!: boolean;
  @Field(() => Permissions, { description: "The caller's." }) permissions!: Permissions;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

export type Ownership = Pick<OwnedType, 'naturalId' | 'owner' | 'ownerTeam' | 'shared' | 'permissions'>;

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

/** What a flat list shows of each item's owner and shares. It asks once for each owner. */
export async function ownerNamesOf(
  { call, caller }: Context<Platform>,
  items: Owned[],
): Promise<(item: Owned) => { sharing: object[] }> {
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
