import type { HostPage, Wanted } from '../contract/git-host.js';
import { asList } from '../contract/paging.js';
import { segment } from '../contract/segments.js';
import type { RepositoryKey } from '../contract/shapes.js';
import type { Query, Upstream, UpstreamReply } from '../contract/upstream.js';

export const VERSION = { 'api-version': '7.1' };
/** For what Azure DevOps gives only one by one. */
export const CALLS_AT_ONCE = 6;

export const get = <Body>(
  api: Upstream,
  path: string,
  query: Exclude<Query, string> = {},
): Promise<UpstreamReply<Body>> => api.get<Body>(path, { ...query, ...VERSION });

/** A full name is `organization/project/repository`. */
export const organizationOf = (fullName: string): string => fullName.split('/')[0] ?? '';
export const pathOf = ({ id, fullName }: RepositoryKey): string =>
  `/${segment(organizationOf(fullName))}/_apis/git/repositories/${segment(id)}`;

/** Asks for one more than is wanted, which is the only way to know of a next page. */
export async function countedPage<Value, Item>(
  { limit, pointer }: Wanted,
  ask: (top: number, skip: number) => Promise<Value[]>,
  toItem: (raw: Value) => Item | undefined,
): Promise<HostPage<Item>> {
  const skip = Number(pointer ?? 0);
  const values = asList(await ask(limit + 1, skip));
  return {
    items: values.slice(0, limit).flatMap((raw) => toItem(raw) ?? []),
    next: values.length > limit ? String(skip + limit) : undefined,
  };
}

export const listOf = async <Value>(
  api: Upstream,
  path: string,
  query?: Exclude<Query, string>,
): Promise<Value[]> => asList((await get<{ value: Value[] }>(api, path, query)).body.value);
