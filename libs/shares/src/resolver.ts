import type { Platform } from '@braid/service';
import { mutation, query, relation, type ResolverClass } from '@braid/subgraph';
import { type Context, itemsOf, optionalPaging, presenter, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { removeShareOf, setShareOf } from './change-shares.js';
import { findAllOwned } from './find.js';
import type { Owned } from './kind.js';
import { transferOwnerOf } from './owner.js';
import type { Shareable } from './ownership.js';
import { listSharesOf } from './read-shares.js';
import { Share, sharesOf, titleOf } from './share.js';

/** For a dataset: `datasetShares`, `shareDataset`, `unshareDataset`, `transferDataset` and `Dataset.shares`. */
export function sharingResolvers<Resources extends Platform, Item extends Owned, Output extends z.ZodObject>(
  shareable: Shareable<Resources, Item, Output>,
): ResolverClass[] {
  const { kind, output, sharedThrough = ({ id }) => String(id) } = shareable;
  const title = titleOf(kind);
  const [listShares, setShare] = [listSharesOf(kind), setShareOf(kind)];
  return [
    query(`${kind.name}Shares`, listShares, {
      result: itemsOf(Share),
    }),
    mutation(`share${title}`, setShare, { result: presenter(Share, (share: Share) => share) }),
    mutation(`unshare${title}`, removeShareOf(kind)),
    mutation(`transfer${title}`, transferOwnerOf(shareable)),
    relation(output, 'shares', {
      description: 'Whom it is shared with, by `principalId`.',
      input: z.strictObject(optionalPaging),
      output: z.array(Share),
      async load(context: Context<Resources>, parents, page) {
        const ids = parents.map(sharedThrough);
        const found = await findAllOwned(kind, context, ids);
        const byId = new Map(found.map((item) => [item.id, sharesOf(kind, item)]));
        return ids.map((id) => sliceOf(byId.get(id) ?? [], page).items);
      },
    }),
  ];
}
