/** Replaces each `{ param: "name" }`, by which a saved query's filter takes a value from whoever runs it. */
export function bindParameters<Filter>(filter: Filter, valueOf: (name: string) => unknown): Filter {
  if (Array.isArray(filter)) return filter.map((each: unknown) => bindParameters(each, valueOf)) as Filter;
  if (typeof filter !== 'object' || filter === null) return filter;
  const entries: [string, unknown][] = Object.entries(filter);
  if ('param' in filter && typeof filter.param === 'string' && entries.length === 1)
    return valueOf(filter.param) as Filter;
  return Object.fromEntries(entries.map(([key, inner]) => [key, bindParameters(inner, valueOf)])) as Filter;
}

export function parameterNamesOf(filter: unknown): string[] {
  const names: string[] = [];
  bindParameters(filter, (name) => names.push(name));
  return names;
}
