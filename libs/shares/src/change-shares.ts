import { type Builder, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { recordActivity } from '@braid/events';
import type { Platform } from '@braid/service';
import { type UseCase, useCasesFor } from '@braid/use-cases';
import { z } from 'zod';
import { findOwned } from './find.js';
import { naturalIdOf, type Owned, type OwnedKind } from './kind.js';
import { holderId, openHolder } from './owner.js';
import { ownedIdOf } from './ownership.js';
import { levelOf } from './permissions.js';
import { accessLevel, type Share, shareHeldBy, shareOfKind, toShare } from './share.js';

const newShare = z.strictObject({
  id: z.string(),
  principalId: holderId,
  accessLevel,
  roles: z
    .array(z.string().min(1).max(200))
    .max(100)
    .optional()
    .describe('Roles that the thing itself defines. Left out, they stay as they are.'),
});

/** Nobody grants more than they hold, or changes the share of someone who holds more. */
function requireLevel<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  caller: Builder,
  item: Item,
  needed: number,
): void {
  const own = levelOf(kind, caller, item);
  if (own < needed)
    throw new BraidError('FORBIDDEN', `This needs level ${needed} on the ${kind.name}, and you have ${own}.`);
}

export function setShareOf<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
): UseCase<Resources, typeof newShare, typeof Share> {
  const input = newShare.extend({ id: ownedIdOf(kind) });
  return useCasesFor<Resources>()({
    description: `Shares the ${kind.name} with a user or team, or changes their share. Nobody can give more than they hold.`,
    allow: requireMember,
    input: kind.hasRoles ? input : (input.omit({ roles: true }) as typeof input),
    output: shareOfKind(kind),
    async run(context, { id, principalId, accessLevel, roles }) {
      const item = await findOwned<Resources, Item>(kind, context, id, 'share');
      const { holder } = await openHolder(context, principalId);
      const held = item.shares.find(({ principalKey }) => principalKey === holder.key);
      requireLevel(kind, context.caller, item, Math.max(accessLevel, held?.accessLevel ?? 0));
      return kind.transaction(context, async (store, transaction) => {
        await recordActivity(transaction, kind.activityEvent, context.caller, {
          action: `${kind.name}Shared`,
          target: item.id,
          details: { naturalId: naturalIdOf(item), principalId: holder.id, accessLevel },
        });
        return toShare(kind, item, await store.putShare(item.id, holder, accessLevel, roles));
      });
    },
  });
}

export function removeShareOf<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
): UseCase<Resources, z.ZodObject<{ id: z.ZodString; principalId: z.ZodString }>, z.ZodVoid> {
  return useCasesFor<Resources>()({
    description: `Takes away a user's or team's share of the ${kind.name}.`,
    allow: requireMember,
    input: z.object({ id: ownedIdOf(kind), principalId: holderId }),
    output: z.void(),
    async run(context, input) {
      const item = await findOwned<Resources, Item>(kind, context, input.id, 'share');
      const { principalKey, principalId, accessLevel } = shareHeldBy(item, input.principalId);
      requireLevel(kind, context.caller, item, accessLevel);
      await kind.transaction(context, async (store, transaction) => {
        await store.removeShares(principalKey, item.id);
        await recordActivity(transaction, kind.activityEvent, context.caller, {
          action: `${kind.name}Unshared`,
          target: item.id,
          details: { naturalId: naturalIdOf(item), principalId },
        });
      });
    },
  });
}
