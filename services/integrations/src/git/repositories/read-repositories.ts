import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { inTenant } from '@braid/service';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { Account, Provider, Repository } from '../../git-hosts/contract/shapes.js';
import { screen } from '../firewall/screen.js';
import { advance, cursorOf, gitPageOf, type Limits, PageInput, positionOf } from './cursors.js';
import { noteRepository, openWithoutCache, RepositoryReference } from './open-repository.js';
import { type AccountAccess, needing, reachOf } from './reach.js';

const LIMITS: Limits = [50, 100];
const MOST_PAGES = 50;

const origin = { provider: Provider, connectionId: id.describe('The connection that it was read through.') };
type Placed<Item> = Item & z.output<z.ZodObject<typeof origin>>;

export const GitRepository = Repository.extend({ ...origin }).meta({
  title: 'GitRepository',
  description: 'A repository at a git host.',
});

export const GitProfile = Account.extend({ ...origin }).meta({
  title: 'GitProfile',
  description: 'A connected account, as its git host describes it now.',
});

const placed = <Item>({ host, connectionId }: AccountAccess, item: Item): Placed<Item> => ({
  ...item,
  provider: host.name,
  connectionId,
});

function approvedOf(access: AccountAccess, found: Repository[]): Placed<Repository>[] {
  const approved = found.filter(({ id }) => access.repositories?.some((each) => each.id === id) ?? true);
  for (const repository of approved) noteRepository(access, repository);
  return approved.map((repository) => placed(access, repository));
}

/** Once these have all come, the host's remaining pages hold nothing for the caller. */
const countOf = ({ repositories }: AccountAccess): number =>
  repositories ? new Set(repositories.map(({ id }) => id)).size : Infinity;

export async function allRepositories(
  access: AccountAccess,
): Promise<{ items: Placed<Repository>[]; truncated: boolean }> {
  const items: Placed<Repository>[] = [];
  let pointer: string | undefined;
  for (let pages = 0; items.length < countOf(access) && (pages === 0 || pointer); pages++) {
    if (pages === MOST_PAGES) return { items, truncated: true };
    const page = await access.host.repositories(access.api, { limit: 100, pointer });
    items.push(...approvedOf(access, page.items));
    pointer = page.next;
  }
  return { items, truncated: false };
}

export const listRepositories = useCase({
  description:
    'The repositories that you can read. With a provider they come in pages, and without one all at once.',
  ...needing('read:repositories'),
  input: PageInput.extend({ provider: z.string().optional() }),
  output: gitPageOf(GitRepository),
  async run(context, input) {
    const { provider } = input;
    const { holder, accounts } = await reachOf(context, 'read:repositories', provider);
    if (provider === undefined) {
      if ((input.limit ?? input.cursor) != null)
        throw new BraidError('PAGINATION_NOT_SUPPORTED', 'Name a provider to use limit or cursor.');
      const lists = await Promise.all(accounts.map(allRepositories));
      const items = lists.flatMap((list) => list.items);
      return {
        ...(await screen(context, items)),
        limit: items.length,
        nextCursor: null,
        truncated: lists.some(({ truncated }) => truncated),
      };
    }

    const scope = [holder, 'repositories', provider];
    const position = positionOf(context, scope, input, LIMITS);
    const index = accounts.findIndex(
      ({ connectionId }) => connectionId === (position.connectionId ?? connectionId),
    );
    const [access, following] = [accounts[index], accounts[index + 1]];
    if (!access)
      throw new BraidError('INVALID_CURSOR', 'The account that this cursor was for is no longer connected.');

    const page = advance(await access.host.repositories(access.api, position), position);
    const items = approvedOf(access, page.items);
    const found = (position.found ?? 0) + items.length;
    const next =
      page.next && found < countOf(access)
        ? { ...page.next, connectionId: access.connectionId, found }
        : following && { limit: position.limit, skip: 0, connectionId: following.connectionId };
    return {
      ...(await screen(context, items)),
      limit: position.limit,
      nextCursor: cursorOf(context, scope, next),
      truncated: false,
    };
  },
});

export const getRepository = useCase({
  description: 'One repository, as its git host describes it now.',
  ...needing('read:repositories'),
  input: RepositoryReference,
  output: GitRepository,
  async run(context, reference) {
    const opened = await openWithoutCache(context, reference);
    const repository = placed(opened, opened.repository);
    return (await screen(context, [repository])).items[0] ?? repository;
  },
});

export const listProfiles = useCase({
  description: 'The git accounts that you can read through.',
  ...needing('read:profile'),
  input: z.object({ provider: z.string().optional() }),
  output: z.array(GitProfile),
  async run(context, { provider }) {
    const { accounts } = await reachOf(context, 'read:profile', provider);
    return Promise.all(accounts.map(async (access) => placed(access, await access.host.profile(access.api))));
  },
});

export const listOwnRepositories = useCase({
  description: "The repositories of a member's own git accounts.",
  allow: requireMember,
  input: listRepositories.input.extend({ tenantId: z.string().optional() }),
  output: listRepositories.output,
  run: async (context, { tenantId, ...input }) => listRepositories(await inTenant(context, tenantId), input),
});
