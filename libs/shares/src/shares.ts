import { requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { recordActivity } from '@braid/events';
import type { Platform } from '@braid/service';
import { DateTime } from '@braid/subgraph';
import type { Context } from '@braid/use-cases';
import { Directive, Field, Int, ObjectType } from 'type-graphql';
import { z } from 'zod';
import { findOwned } from './find.js';
import { naturalIdOf, type Owned, type OwnedKind, type Share } from './kind.js';
import { openHolder } from './owner.js';
import { levelOf, levels } from './permissions.js';

@ObjectType('Share')
@Directive('@shareable')
export class ShareType {
  @Field(() => String, { description: 'A username, or `team:` and a slug.' }) principalId!: string;
  @Field(() => Int, { description: '1 read, 2 run, 3 edit, 5 share, 10 all.' }) accessLevel!: number;
  @Field(() => [String], { nullable: true, description: 'Of an app.' }) roles?: string[];
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

const newShare = z.strictObject({ accessLevel: z.int().min(levels.read).max(levels.full) });
const newShareWithRoles = newShare.extend({ roles: z.array(z.string().min(1).max(200)).max(100).optional() });
export const shareInput = ({
  hasRoles,
}: {
  hasRoles?: boolean;
}): z.ZodType<z.infer<typeof newShareWithRoles>> => (hasRoles ? newShareWithRoles : newShare);

function present(
  kindName: string,
  { id }: Owned,
  { principalId, accessLevel, roles, createdAt, updatedAt }: Share,
): ShareType {
  return { [`${kindName}Id`]: id, principalId, accessLevel, roles, createdAt, updatedAt };
}

function shareOf({ shares }: Owned, principal: string): Share {
  const heldBy = (id: string): Share | undefined =>
    shares.find(({ principalId }) => principalId === id.toLowerCase());
  const share = heldBy(principal) ?? heldBy(`team:${principal}`);
  if (!share) throw new BraidError('NOT_FOUND', `There is no share for "${principal}".`);
  return share;
}

/** Nobody grants more than they hold, or changes the share of someone who holds more. */
function requireLevel<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  { caller }: Context<Resources>,
  item: Item,
  needed: number,
): void {
  const own = levelOf(kind, requireMember(caller), item);
  if (own < needed)
    throw new BraidError('FORBIDDEN', `This needs level ${needed} on the ${kind.name}, and you have ${own}.`);
}

export async function listShares<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  reference: unknown,
): Promise<ShareType[]> {
  const item = await findOwned(kind, context, reference, 'read');
  return item.shares
    .map((share) => present(kind.name, item, share))
    .sort((a, b) => a.principalId.localeCompare(b.principalId));
}

export async function getShare<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  reference: unknown,
  principal: string,
): Promise<ShareType> {
  const item = await findOwned(kind, context, reference, 'read');
  return present(kind.name, item, shareOf(item, principal));
}

export async function setShare<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  reference: unknown,
  principal: string,
  input: unknown,
): Promise<ShareType> {
  const item = await findOwned(kind, context, reference, 'share');
  const { accessLevel, roles } = parseInput<z.infer<typeof newShareWithRoles>>(shareInput(kind), input);
  const { holder } = await openHolder(context, principal);
  const held = item.shares.find(({ principalKey }) => principalKey === holder.key);
  requireLevel(kind, context, item, Math.max(accessLevel, held?.accessLevel ?? 0));
  return kind.transaction(context, async (store, transaction) => {
    await recordActivity(transaction, kind.activityEvent, requireMember(context.caller), {
      action: `${kind.name}Shared`,
      target: item.id,
      details: { naturalId: naturalIdOf(item), principalId: holder.id, accessLevel },
    });
    return present(kind.name, item, await store.putShare(item.id, holder, accessLevel, roles));
  });
}

export async function removeShare<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  reference: unknown,
  principal: string,
): Promise<void> {
  const item = await findOwned(kind, context, reference, 'share');
  const { principalKey, principalId, accessLevel } = shareOf(item, principal);
  requireLevel(kind, context, item, accessLevel);
  await kind.transaction(context, async (store, transaction) => {
    await store.removeShares(principalKey, item.id);
    await recordActivity(transaction, kind.activityEvent, requireMember(context.caller), {
      action: `${kind.name}Unshared`,
      target: item.id,
      details: { naturalId: naturalIdOf(item), principalId },
    });
  });
}
