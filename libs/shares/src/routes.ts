import { halPage, type Route } from '@braid/http';
import type { Platform } from '@braid/service';
import { type Context, wholePage } from '@braid/use-cases';
import type { Owned, OwnedKind } from './kind.js';
import { getOwner, transferOwner } from './owner.js';
import { getShare, listShares, removeShare, setShare, shareInput } from './shares.js';

/** The owner and share routes under `base`, such as `/api/datasets`. `present` renders an item as its own routes do. */
export function sharingRoutes<Resources extends Platform, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  base: string,
  present: (context: Context<Resources>, item: Item) => object | Promise<object>,
): Route<Resources>[] {
  const owner = `${base}/:id/owner`;
  const share = `${base}/:id/shares/:principalId`;
  return [
    { method: 'GET', url: owner, handle: (context, { params }) => getOwner(kind, context, params.id) },
    {
      method: 'PUT',
      url: owner,
      body: transferOwner.input,
      handle: async (context, { params, body }) =>
        present(context, await transferOwner(kind, context, params.id, body)),
    },
    {
      method: 'GET',
      url: `${base}/:id/shares`,
      handle: async (context, { params: { id = '' } }) =>
        halPage(`${base}/${id}/shares`, 'inf:share', wholePage(await listShares(kind, context, id))),
    },
    {
      method: 'GET',
      url: share,
      handle: (context, { params: { id, principalId = '' } }) => getShare(kind, context, id, principalId),
    },
    {
      method: 'PUT',
      url: share,
      body: shareInput(kind),
      handle: (context, { params: { id, principalId = '' }, body }) =>
        setShare(kind, context, id, principalId, body),
    },
    {
      method: 'DELETE',
      url: share,
      async handle(context, { params: { id, principalId = '' } }, reply) {
        await removeShare(kind, context, id, principalId);
        reply.status(204);
      },
    },
  ];
}
