import { groupBy, inBuildOrder, isForeignKey, type Model, type SchemaObject } from './model.js';
import { referencesIn } from './template.js';

/** A model, with the look-ups that diff and plan need. */
export interface Graph {
  model: Model;
  objects: SchemaObject[];
  childrenOf(id: string): SchemaObject[];
  /** Everything that names the object, needs it, or is its child. */
  dependentsOf(id: string): SchemaObject[];
  /** The unique constraints and indexes that could back a foreign key. */
  keysBehind(foreignKey: SchemaObject): SchemaObject[];
}

/** The ids that an object cannot exist without. */
export function needsOf(object: SchemaObject): string[] {
  const named = Object.values<string | undefined>({ ...object.attributes }).flatMap(referencesIn);
  return [...named, ...(object.uses ?? []), ...(object.parent ? [object.parent] : [])].filter(
    (id) => id !== object.id,
  );
}

function columnSet(ids: string[]): string {
  return [...new Set(ids)].sort().join();
}

function uniqueColumns({ kind, attributes: { definition = '', unique } }: SchemaObject): string | undefined {
  const isKey =
    kind === 'constraint'
      ? /^(PRIMARY KEY|UNIQUE)/.test(definition)
      : unique && !definition.includes(' WHERE ');
  return isKey ? columnSet(referencesIn(definition.split(' INCLUDE ')[0])) : undefined;
}

export function graphOf(model: Model): Graph {
  const objects = inBuildOrder(Object.values(model));
  const children = groupBy(objects, ({ parent }) => (parent ? [parent] : []));
  const dependents = groupBy(objects, (object) => new Set(needsOf(object)));
  const childrenOf = (id: string): SchemaObject[] => children.get(id) ?? [];
  return {
    model,
    objects,
    childrenOf,
    dependentsOf: (id) => dependents.get(id) ?? [],
    keysBehind(foreignKey) {
      if (!isForeignKey(foreignKey)) return [];
      const referenced = foreignKey.attributes.definition?.split(' REFERENCES ')[1]?.split(')')[0];
      const [table = '', ...columns] = referencesIn(referenced);
      return childrenOf(table).filter((key) => uniqueColumns(key) === columnSet(columns));
    },
  };
}

/** Keeps the given order, except that what an item needs comes before it. A cycle is cut where it closes. */
export function sortByNeeds<Item>(items: Item[], needs: (item: Item) => Item[]): Item[] {
  const seen = new Set<Item>();
  const sorted: Item[] = [];
  function visit(item: Item): void {
    if (seen.has(item)) return;
    seen.add(item);
    needs(item).forEach(visit);
    sorted.push(item);
  }
  items.forEach(visit);
  return sorted;
}
