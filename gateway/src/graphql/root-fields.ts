import { type DocumentNode, Kind, parse, type SelectionNode } from 'graphql';
import { LRUCache } from 'lru-cache';

const parsed = new LRUCache<string, string[]>({
  maxSize: 8 * 1024 * 1024,
  maxEntrySize: 64 * 1024,
  sizeCalculation: (_fields, query) => query.length + 1,
});

/** The root fields that a document's operations select. None for a document that does not parse. */
export function rootFieldNames(query: string): string[] {
  const known = parsed.get(query);
  if (known) return known;
  let names: string[] = [];
  try {
    names = collect(parse(query, { noLocation: true }));
  } catch {
    // Apollo Server reports the syntax error.
  }
  parsed.set(query, names);
  return names;
}

function collect({ definitions }: DocumentNode): string[] {
  const fragments = new Map<string, readonly SelectionNode[]>();
  const pending: SelectionNode[] = [];
  for (const definition of definitions) {
    if (definition.kind === Kind.OPERATION_DEFINITION) pending.push(...definition.selectionSet.selections);
    if (definition.kind === Kind.FRAGMENT_DEFINITION) {
      fragments.set(definition.name.value, definition.selectionSet.selections);
    }
  }

  const names = new Set<string>();
  for (const selection of pending) {
    if (selection.kind === Kind.FIELD) names.add(selection.name.value);
    else if (selection.kind === Kind.INLINE_FRAGMENT) pending.push(...selection.selectionSet.selections);
    else {
      pending.push(...(fragments.get(selection.name.value) ?? []));
      fragments.delete(selection.name.value);
    }
  }
  return [...names];
}
