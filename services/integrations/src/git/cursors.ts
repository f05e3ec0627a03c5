import { hash } from 'node:crypto';
import { BraidError } from '@braid/errors';
import type { Resources } from '../context.js';
import type { HostPage, Wanted } from './git-host.js';

const PREFIX = 'gf_cur_';

export interface Position extends Wanted {
  /** How much of the host's page has been given out. */
  skip: number;
  /** In a list of repositories: the account in hand, and how many of its approved ones have come. */
  connectionId?: string;
  found?: number;
}

export interface PageInput {
  limit?: unknown;
  cursor?: unknown;
}

export type Limits = readonly [usual: number, most: number];

export interface GitPage<Item> {
  items: Item[];
  limit: number;
  nextCursor: string | null;
  truncated: boolean;
  /** How many items the firewall took out, and how many secrets it hashed. */
  withheld: number;
  hashedSecrets: number;
}

const digest = (scope: unknown): string => hash('sha256', JSON.stringify(scope), 'base64url').slice(0, 22);

/** `scope` is all that the cursor is bound to. A cursor keeps its limit, because hosts count in pages. */
export function positionOf(
  { vault }: Resources,
  scope: unknown,
  { limit, cursor }: PageInput,
  [usual, most]: Limits,
): Position {
  const size =
    limit == null
      ? usual
      : /^\d+$/.test(typeof limit === 'object' ? '' : (limit as string))
        ? Number(limit)
        : 0;
  if (size < 1 || size > most)
    throw new BraidError('INVALID_LIMIT', `limit must be a whole number from 1 to ${most}.`);
  if (cursor == null) return { limit: size, skip: 0 };

  let opened: [string, number, Position] | undefined;
  try {
    const sealed = typeof cursor === 'string' && cursor.startsWith(PREFIX) ? cursor.slice(PREFIX.length) : '';
    const last = sealed.slice(sealed.lastIndexOf('.') + 1);
    if (Buffer.from(last, 'base64url').toString('base64url') === last)
      opened = JSON.parse(vault.open('git-cursor', sealed)) as typeof opened;
  } catch {
    opened = undefined;
  }
  if (opened?.[0] !== digest(scope))
    throw new BraidError(
      'INVALID_CURSOR',
      'The cursor is not one of this list, with this token and these filters.',
    );
  if (opened[1] < Date.now())
    throw new BraidError('CURSOR_EXPIRED', 'The cursor has expired. Start from the first page.');
  return opened[2];
}

export function cursorOf(
  { vault, settings }: Resources,
  scope: unknown,
  position: Position | undefined,
): string | null {
  const expiresAt = Date.now() + settings.BRAID_GIT_CURSOR_SECONDS * 1000;
  return position
    ? PREFIX + vault.seal('git-cursor', JSON.stringify([digest(scope), expiresAt, position]))
    : null;
}

/** Cuts a host's page down to the limit, and says where the next begins. */
export function advance<Item>(
  { items, next }: HostPage<Item>,
  position: Position,
): { items: Item[]; next?: Position } {
  const end = position.skip + position.limit;
  const after =
    end < items.length ? { skip: end } : next === undefined ? undefined : { pointer: next, skip: 0 };
  return { items: items.slice(position.skip, end), next: after && { ...position, ...after } };
}
