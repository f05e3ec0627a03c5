import { BraidError } from '@braid/errors';
import { type DocumentNode, Kind, type SelectionSetNode, type ValueNode } from 'graphql';

export const MAX_TOKENS = 50_000;
/** Members may send as much as any route takes, since a SQL script is one variable. */
export const MAX_OUTSIDER_BODY_BYTES = 1024 * 1024;
const MAX_DEPTH = 15;
const MAX_ALIASES = 100;
const MAX_FIELDS = 3000;
const MAX_DEFINITIONS = 200;
/** Validation compares every pair of fields that have the same place in the reply. */
const MAX_REPEATS = 100;
const MAX_VALUE_DEPTH = 50;

export function pastLimit(what: string): BraidError {
  return new BraidError('COMPLEXITY_LIMIT', `The operation ${what}.`);
}

/** Counts as if every fragment were written out, and stops at the first limit. Returns the names of the root fields. */
export function measure({ definitions }: DocumentNode): Set<string> {
  if (definitions.length > MAX_DEFINITIONS) throw pastLimit(`has more than ${MAX_DEFINITIONS} definitions`);
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  const byName = new Map(fragments.map((fragment) => [fragment.name.value, fragment.selectionSet]));
  const [rootFields, reached, open] = [
    new Set<string>(),
    new Set<SelectionSetNode>(),
    new Set<SelectionSetNode>(),
  ];
  const repeats = new Map<string, { place: number; count: number }>();
  const total = { selections: 0, aliases: 0, places: 0 };

  function walk(set: SelectionSetNode, place: number, depth: number): void {
    // Validation reports a fragment that spreads itself.
    if (open.has(set)) return;
    open.add(set);
    reached.add(set);
    for (const selection of set.selections) {
      if (++total.selections > MAX_FIELDS) throw pastLimit(`selects more than ${MAX_FIELDS} fields`);
      if (selection.kind !== Kind.FIELD) {
        const inner =
          selection.kind === Kind.INLINE_FRAGMENT ? selection.selectionSet : byName.get(selection.name.value);
        if (inner) walk(inner, place, depth);
        continue;
      }
      const { alias, name, selectionSet } = selection;
      if (depth > MAX_DEPTH) throw pastLimit(`is past the depth limit of ${MAX_DEPTH}`);
      if (alias && ++total.aliases > MAX_ALIASES) throw pastLimit(`has more than ${MAX_ALIASES} aliases`);
      const key = `${place} ${(alias ?? name).value}`;
      const repeat = repeats.get(key) ?? { place: ++total.places, count: 0 };
      repeats.set(key, repeat);
      if (++repeat.count > MAX_REPEATS) throw pastLimit(`repeats a field more than ${MAX_REPEATS} times`);
      if (depth === 1) rootFields.add(name.value);
      for (const { value } of selection.arguments ?? []) checkLiteral(value, 1);
      // The usual introspection query unwraps types with a long chain of these.
      if (selectionSet)
        walk(selectionSet, repeat.place, name.value === 'ofType' && depth > 3 ? depth + 0.25 : depth + 1);
    }
    open.delete(set);
  }

  for (const each of definitions)
    if (each.kind === Kind.OPERATION_DEFINITION) walk(each.selectionSet, ++total.places, 1);
  for (const { selectionSet } of fragments)
    if (!reached.has(selectionSet)) walk(selectionSet, ++total.places, 2);
  return rootFields;
}

const tooDeep = (): BraidError => pastLimit(`has a value that is past the depth limit of ${MAX_VALUE_DEPTH}`);

function checkLiteral(node: ValueNode, depth: number): void {
  if (depth > MAX_VALUE_DEPTH) throw tooDeep();
  if (node.kind === Kind.LIST) for (const value of node.values) checkLiteral(value, depth + 1);
  if (node.kind === Kind.OBJECT) for (const { value } of node.fields) checkLiteral(value, depth + 1);
}

export function checkVariables(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_VALUE_DEPTH) throw tooDeep();
  for (const child of Object.values(value)) checkVariables(child, depth + 1);
}
