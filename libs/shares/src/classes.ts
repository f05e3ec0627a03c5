// For resolvers that are still type-graphql classes. A subgraph can use these types or the zod ones, but not both.
import type { Route } from '@braid/http';
import type { Platform } from '@braid/service';
import { DateTime, TeamReference, UserReference } from '@braid/subgraph';
import { type Context, presenter } from '@braid/use-cases';
import { Directive, Field, ID, Int, ObjectType } from 'type-graphql';
import { z } from 'zod';
import { removeShareOf, setShareOf } from './change-shares.js';
import type { Owned, OwnedKind } from './kind.js';
import { changeOwner } from './owner.js';
import { listSharesOf } from './read-shares.js';
import { ownerAndShareRoutes } from './routes.js';

@ObjectType('Permissions')
@Directive('@shareable')
class PermissionsType {
  @Field(() => Boolean) read!: boolean;
  @Field(() => Boolean) run!: boolean;
  @Field(() => Boolean) write!: boolean;
  @Field(() => Boolean) delete!: boolean;
  @Field(() => Boolean) share!: boolean;
  @Field(() => Boolean) changeOwner!: boolean;
}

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
  @Field(() => PermissionsType, { description: "The caller's." }) permissions!: PermissionsType;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@ObjectType('Share')
@Directive('@shareable')
export class ShareType {
  @Field(() => String, { description: 'A username, or `team:` and a slug.' }) principalId!: string;
  @Field(() => Int, { description: '1 read, 2 run, 3 edit, 5 share, 10 all.' }) accessLevel!: number;
  @Field(() => [String], { nullable: true, description: 'Of an app.' }) roles?: string[];
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

type Operation<Rest extends unknown[], Result> = <Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  id: string,
  ...rest: Rest
) => Promise<Result>;

export const listShares: Operation<[], ShareType[]> = async (kind, context, id) =>
  (await listSharesOf(kind)(context, { id })).items;

export const setShare: Operation<[string, object], ShareType> = (kind, context, id, principalId, share) =>
  setShareOf(kind)(context, { ...(share as { accessLevel: number }), id, principalId });

export const removeShare: Operation<[string], void> = (kind, context, id, principalId) =>
  removeShareOf(kind)(context, { id, principalId });

export function transferOwner<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  id: string,
  owner: { id: string },
): Promise<Item> {
  return changeOwner(kind, context, id, owner.id);
}

export function sharingRoutes<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  base: string,
  present: (context: Context<Resources>, item: Item) => object | Promise<object>,
): Route<Resources>[] {
  const output = z.looseObject({});
  return ownerAndShareRoutes(
    { kind, output, present: async (context, item) => ({ ...(await present(context, item)) }) },
    base,
    presenter(output, (shown: z.output<typeof output>) => shown),
  );
}
