import { hash } from 'node:crypto';
import { BraidError } from '@braid/errors';
import { inGraphQL, restOnly } from '@braid/subgraph';
import { GraphQLInt } from 'graphql';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import type { HostPage, Wanted } from '../../git-hosts/contract/git-host.js';

const PREFIX = 'gf_cur_';

export interface Position extends Wanted {
  /** How much of the host's page has been given out. */
  skip: number;
  /** In a list of repositories: the account being listed, and how many of its approved ones have come. */
  connectionId?: string;
  found?: number;
}

/** `positionOf` checks both, because each has an error code of its own. */
export const PageInput = z.object({
  limit: inGraphQL(z.unknown().meta({ type: 'integer' }), { type: GraphQLInt }).optional(),
  cursor: inGraphQL(z.unknown().meta({ type: 'string' }), { type: String })
    .optional()
    .describe('The `nextCursor` of the page before.'),
});
export type PageInput = z.output<typeof PageInput>;

export type Limits = readonly [usual: number, most: number];

export const Screened = z.object({
  truncated: z.boolean().describe('The git host left some out.'),
  withheld: z.int().describe('How many files the firewall took out.'),
  hashedSecrets: z.int().describe('How many secrets the firewall replaced.'),
});

const PageFacts = Screened.extend({
  limit: restOnly(z.int()),
  nextCursor: z.string().nullable().describe('Null on the last page. An earlier one may be empty.'),
});
export type GitPage<Item> = z.output<typeof PageFacts> & { items: Item[] };

export function gitPageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<typeof PageFacts.shape & { items: z.ZodArray<Item> }> {
  const title = item.meta()?.title ?? '';
  return z.object({ ...PageFacts.shape, items: z.array(item) }).meta({
    title: `${title}Page`,
    description: `Part of a list of ${title}, chosen by \`limit\` and \`cursor\`.`,
  });
}

interface Claims {
  scope: string;
  position: Position;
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

  const token = typeof cursor === 'string' && cursor.startsWith(PREFIX) ? cursor.slice(PREFIX.length) : '';
  const opened = vault.openToken<Claims>('git-cursor', token);
  if (opened?.claims.scope !== digest(scope))
    throw new BraidError(
      'INVALID_CURSOR',
      'The cursor is not one of this list, with this token and these filters.',
    );
  if (opened.isExpired)
    throw new BraidError('CURSOR_EXPIRED', 'The cursor has expired. Start from the first page.');
  return opened.claims.position;
}

export function cursorOf(
  { vault, settings }: Resources,
  scope: unknown,
  position: Position | undefined,
): string | null {
  return position
    ? PREFIX +
        vault.issueToken(
          'git-cursor',
          { scope: digest(scope), position } satisfies Claims,
          settings.BRAID_GIT_CURSOR_SECONDS,
        )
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
