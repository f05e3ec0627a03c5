import { requireMember } from '@braid/access';
import { optionalPaging, pageOf, sliceOf, type UseCase, useCasesFor } from '@braid/use-cases';
import { z } from 'zod';
import { findOwned } from './find.js';
import type { Owned, OwnedKind } from './kind.js';
import { holderId } from './owner.js';
import { ownedIdOf } from './ownership.js';
import { type Share, shareHeldBy, shareOfKind, sharesOf, toShare } from './share.js';

export function listSharesOf<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
): UseCase<
  Resources,
  z.ZodObject<typeof optionalPaging & { id: z.ZodString }>,
  ReturnType<typeof pageOf<typeof Share>>
> {
  return useCasesFor<Resources>()({
    description: `Whom the ${kind.name} is shared with, by \`principalId\`.`,
    allow: requireMember,
    input: z.object({ id: ownedIdOf(kind), ...optionalPaging }),
    output: pageOf(shareOfKind(kind)),
    run: async (context, { id, ...page }) =>
      sliceOf(sharesOf(kind, await findOwned<Resources, Item>(kind, context, id, 'read')), page),
  });
}

export function getShareOf<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
): UseCase<Resources, z.ZodObject<{ id: z.ZodString; principalId: z.ZodString }>, typeof Share> {
  return useCasesFor<Resources>()({
    description: `One user's or team's share of the ${kind.name}.`,
    allow: requireMember,
    input: z.object({ id: ownedIdOf(kind), principalId: holderId }),
    output: shareOfKind(kind),
    async run(context, { id, principalId }) {
      const item = await findOwned<Resources, Item>(kind, context, id, 'read');
      return toShare(kind, item, shareHeldBy(item, principalId));
    },
  });
}
