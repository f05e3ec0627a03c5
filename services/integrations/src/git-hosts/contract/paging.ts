import { BraidError } from '@braid/errors';
import type { HostPage, Wanted } from './git-host.js';
import type { Query, Upstream } from './upstream.js';

const MAX_DIFF_PAGES = 30;

/** Only the query of a host's next address is kept, so that a token never follows it elsewhere. */
export function pointerIn(address: string | undefined): string | undefined {
  return (address && URL.parse(address)?.search.slice(1)) || undefined;
}

export function asList<Raw>(list: Raw[] | undefined): Raw[] {
  if (Array.isArray(list)) return list;
  throw new BraidError('UPSTREAM_FAILED', 'The git host sent no list.', { upstreamStatus: 200 });
}

/** A page of a host that gives the next in a Link header, as GitHub and GitLab do. */
export async function linkedPage<Raw, Item>(
  api: Upstream,
  path: string,
  { limit, pointer }: Wanted,
  query: Exclude<Query, string>,
  toItem: (raw: Raw) => Item | undefined,
  listIn: (body: never) => (Raw | null)[] | undefined = (body) => body,
): Promise<HostPage<Item>> {
  const { body, headers } = await api.get<never>(
    path,
    pointer ?? { ...query, per_page: Math.min(limit, 100) },
  );
  return {
    items: asList(listIn(body)).flatMap((raw) => (raw && toItem(raw)) ?? []),
    next: pointerIn(/<([^>]+)>; *rel="next"/.exec(String(headers.link))?.[1]),
  };
}

/** A diff is one reply, however many pages it has at the host. */
export async function allPages<Item>(
  pageOf: (wanted: Wanted) => Promise<HostPage<Item>>,
): Promise<HostPage<Item>> {
  const items: Item[] = [];
  let page: HostPage<Item> | undefined;
  for (let count = 0; count < MAX_DIFF_PAGES && (!page || page.next); count++) {
    page = await pageOf({ limit: 100, pointer: page?.next });
    items.push(...page.items);
  }
  return { items, truncated: page?.next !== undefined };
}

/** Pages through several lists in turn, such as each workspace's repositories. Empty ones are passed over. */
export async function pageAcrossLists<Item>(
  { limit, pointer }: Wanted,
  listParts: () => Promise<string[]> | string[],
  pageOf: (part: string, wanted: Wanted) => Promise<HostPage<Item>>,
): Promise<HostPage<Item>> {
  const [within, ...parts] = pointer ? (JSON.parse(pointer) as string[]) : ['', ...(await listParts())];
  for (const [index, part] of parts.entries()) {
    const page = await pageOf(part, { limit, pointer: (index === 0 && within) || undefined });
    const left = parts.slice(page.next ? index : index + 1);
    if (page.items.length > 0 || page.next)
      return {
        items: page.items,
        next: left.length > 0 ? JSON.stringify([page.next ?? '', ...left]) : undefined,
      };
  }
  return { items: [] };
}

/** For a list that takes a hash and no name. The cursor keeps the hash, so only the first page looks it up. */
export function atCommit<Item>(
  wanted: Wanted,
  findCommitId: () => Promise<string>,
  pageOf: (commitId: string, wanted: Wanted) => Promise<HostPage<Item>>,
): Promise<HostPage<Item>> {
  return pageAcrossLists(wanted, async () => [await findCommitId()], pageOf);
}
