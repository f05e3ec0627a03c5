import { requireMember } from '@braid/access';
import type { CallOutput } from '@braid/calls';
import { BraidError, parseInput } from '@braid/errors';
import { recordActivity } from '@braid/events';
import type { Platform } from '@braid/service';
import type { Context } from '@braid/use-cases';
import { z } from 'zod';
import { findOwned } from './find.js';
import { naturalIdOf, type Owned, type OwnedKind } from './kind.js';

const newOwner = z
  .strictObject({ id: z.string(), username: z.string(), teamId: z.string(), userId: z.string() })
  .partial()
  .refine((given) => Object.keys(given).length === 1, 'Give one of id, username, teamId and userId')
  .transform(({ teamId, ...user }) => teamId?.replace(/^(team:)?/, 'team:') ?? Object.values(user).join());

export async function openHolder(
  { call, caller }: Context<Platform>,
  reference: unknown,
): Promise<NonNullable<CallOutput<'auth.findHolder'>>> {
  const name = parseInput(z.string(), reference);
  const found = await call(caller, 'auth.findHolder', { reference: name });
  if (!found) throw new BraidError('NOT_FOUND', `There is no user or team "${name}".`);
  return found;
}

export async function getOwner<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  reference: unknown,
): Promise<object> {
  const { ownerId } = await findOwned(kind, context, reference, 'read');
  return (await openHolder(context, ownerId)).profile;
}

/** Changes the natural id. The shares stay, and the old owner keeps only what they give. */
export async function transferOwner<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  reference: unknown,
  input: unknown,
): Promise<Item> {
  const item = await findOwned(kind, context, reference, 'changeOwner');
  const { holder } = await openHolder(context, parseInput(newOwner, input));
  const to = { ownerKey: holder.key, ownerId: holder.id, slug: item.slug };

  return kind.transaction(context, async (store, transaction) => {
    if (!(await store.move(item.id, to))) {
      throw new BraidError('CONFLICT', `There is already a ${kind.name} "${naturalIdOf(to)}".`);
    }
    await recordActivity(transaction, kind.activityEvent, requireMember(context.caller), {
      action: `${kind.name}Assigned`,
      target: item.id,
      details: { from: naturalIdOf(item), to: naturalIdOf(to) },
    });
    const [moved = item] = await store.find({ id: item.id });
    return moved;
  });
}
transferOwner.input = newOwner;
