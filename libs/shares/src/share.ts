import { BraidError } from '@braid/errors';
import { inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import type { Owned, StoredShare } from './kind.js';
import { holderId } from './owner.js';
import { levels } from './permissions.js';

export const accessLevel = z
  .int()
  .min(levels.read)
  .max(levels.full)
  .describe('1 read, 2 run, 3 edit, 5 share, 10 all.');

export const Share = inGraphQL(
  z
    .object({
      principalId: holderId,
      accessLevel,
      roles: z.array(z.string()).optional().describe('Only on an app: the roles that the holder has in it.'),
      createdAt: z.date(),
      updatedAt: z.date(),
    })
    .meta({ title: 'Share', description: 'The access that a user or team was given to something.' }),
  { isShareable: true },
);
export type Share = z.output<typeof Share>;

export const titleOf = ({ name }: { name: string }): string =>
  name.replace(/^./, (letter) => letter.toUpperCase());

const sharesByKind = new Map<string, typeof Share>();

/** In REST a share also names what is shared: a dataset's has `datasetId`. */
export function shareOfKind(kind: { name: string }): typeof Share {
  const schema =
    sharesByKind.get(kind.name) ??
    (Share.extend({ [`${kind.name}Id`]: z.string() }).meta({
      title: `${titleOf(kind)}Share`,
    }) as unknown as typeof Share);
  sharesByKind.set(kind.name, schema);
  return schema;
}

export function toShare(
  { name }: { name: string },
  { id }: Owned,
  { principalId, accessLevel, roles, createdAt, updatedAt }: StoredShare,
): Share {
  return { [`${name}Id`]: id, principalId, accessLevel, roles, createdAt, updatedAt };
}

export function sharesOf(kind: { name: string }, item: Owned): Share[] {
  return item.shares
    .map((share) => toShare(kind, item, share))
    .sort((a, b) => a.principalId.localeCompare(b.principalId));
}

export function shareHeldBy({ shares }: Owned, principal: string): StoredShare {
  const heldBy = (id: string): StoredShare | undefined =>
    shares.find(({ principalId }) => principalId === id.toLowerCase());
  const share = heldBy(principal) ?? heldBy(`team:${principal}`);
  if (!share) throw new BraidError('NOT_FOUND', `There is no share for "${principal}".`);
  return share;
}
