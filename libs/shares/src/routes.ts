import { halPages, type RestCall, route, type Route } from '@braid/http';
import type { Platform } from '@braid/service';
import { parseUseCaseInput, type Presenter } from '@braid/use-cases';
import { z } from 'zod';
import { removeShareOf, setShareOf } from './change-shares.js';
import type { Owned } from './kind.js';
import { getOwnerOf, transferOwnerOf } from './owner.js';
import type { Shareable } from './ownership.js';
import { getShareOf, listSharesOf } from './read-shares.js';
import { shareOfKind } from './share.js';

const newOwner = z
  .strictObject({ id: z.string(), username: z.string(), teamId: z.string(), userId: z.string() })
  .partial()
  .refine((given) => Object.keys(given).length === 1, 'Give one of id, username, teamId and userId')
  .transform(({ teamId, ...user }) => teamId?.replace(/^(team:)?/, 'team:') ?? Object.values(user).join());

/** The owner and share routes under a path such as `/api/datasets`. `reply` shows an item as its own routes do. */
export function ownerAndShareRoutes<
  Resources extends Platform,
  Item extends Owned,
  Output extends z.ZodObject,
>(
  shareable: Shareable<Resources, Item, Output>,
  base: string,
  reply: Presenter<z.output<Output>, RestCall<Resources>>,
): Route<Resources>[] {
  const { kind } = shareable;
  const owner = `${base}/:id/owner` as const;
  const share = `${base}/:id/shares/:principalId` as const;
  const [transferOwner, listShares] = [transferOwnerOf(shareable), listSharesOf(kind)];
  return [
    route('GET', owner, getOwnerOf(kind)),
    route('PUT', owner, transferOwner, {
      body: newOwner,
      read: ({ body }) => ({ ownerId: parseUseCaseInput(newOwner, body) }),
      reply,
    }),
    route('GET', `${base}/:id/shares` as const, listShares, {
      reply: halPages('inf:share', shareOfKind(kind)),
    }),
    route('GET', share, getShareOf(kind)),
    route('PUT', share, setShareOf(kind)),
    route('DELETE', share, removeShareOf(kind)),
  ];
}
