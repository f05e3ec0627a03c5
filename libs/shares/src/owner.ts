import { requireMember } from '@braid/access';
import type { CallOutput } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { recordActivity } from '@braid/events';
import { halLinks } from '@braid/http';
import type { Platform } from '@braid/service';
import { type Context, type UseCase, useCasesFor } from '@braid/use-cases';
import { z } from 'zod';
import { findOwned } from './find.js';
import { naturalIdOf, type Owned, type OwnedKind } from './kind.js';
import { ownedIdOf, type Shareable } from './ownership.js';

export const holderId = z.string().describe('A username, or `team:` and a slug.');

const Owner = z
  .looseObject({
    id: holderId,
    username: z.string().optional(),
    displayName: z.string().optional(),
    email: z.string().nullish(),
    slug: z.string().optional(),
    name: z.string().optional(),
    _links: halLinks,
  })
  .meta({ title: 'Owner', description: 'A user, who has a `username`, or a team, which has a `slug`.' });

export async function openHolder(
  { call, caller }: Context<Platform>,
  reference: string,
): Promise<NonNullable<CallOutput<'auth.findHolder'>>> {
  const found = await call(caller, 'auth.findHolder', { reference });
  if (!found) throw new BraidError('NOT_FOUND', `There is no user or team "${reference}".`);
  return found;
}

export function getOwnerOf<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
): UseCase<Resources, z.ZodObject<{ id: z.ZodString }>, typeof Owner> {
  return useCasesFor<Resources>()({
    description: `The user or team that owns the ${kind.name}.`,
    allow: requireMember,
    input: z.object({ id: ownedIdOf(kind) }),
    output: Owner,
    async run(context, { id }) {
      const { ownerId } = await findOwned<Resources, Item>(kind, context, id, 'read');
      return Owner.parse((await openHolder(context, ownerId)).profile);
    },
  });
}

export function transferOwnerOf<Resources extends Platform, Item extends Owned, Output extends z.ZodObject>({
  kind,
  output,
  present,
}: Shareable<Resources, Item, Output>): UseCase<
  Resources,
  z.ZodObject<{ id: z.ZodString; ownerId: z.ZodString }>,
  Output
> {
  return useCasesFor<Resources>()({
    description: `Gives the ${kind.name} to another user or team. Its natural id changes. Its shares stay, and the old owner keeps only what they give.`,
    allow: requireMember,
    input: z.object({ id: ownedIdOf(kind), ownerId: holderId }),
    output,
    run: async (context, { id, ownerId }) =>
      present(context, await changeOwner<Resources, Item>(kind, context, id, ownerId)),
  });
}

async function changeOwner<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  context: Context<Resources>,
  reference: string,
  ownerId: string,
): Promise<Item> {
  const item = await findOwned(kind, context, reference, 'changeOwner');
  const { holder } = await openHolder(context, ownerId);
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
