import type { Graph } from '../model/graph.js';
import { isForeignKey, objectIn, type SchemaObject } from '../model/model.js';
import { filterReferences } from '../model/table-policy.js';
import { referencesIn } from '../model/template.js';

/** Whether a policy is on the view or function, calls it, or rests on it through other views and functions. */
export function isBehindPolicy(graph: Graph, id: string): boolean {
  const functions = graph.objects.filter(({ kind }) => kind === 'function');
  const reached = new Set([id]);
  // The loop also visits what it adds.
  for (const each of reached) {
    for (const { id: dependent, kind } of graph.dependentsOf(each)) {
      if (kind === 'tablePolicy' || kind === 'policy') return true;
      if (kind === 'view' || kind === 'function') reached.add(dependent);
    }
    // PostgreSQL records nothing of what a function's body names, if that body is a string.
    const { name } = objectIn(graph.model, each).attributes;
    for (const caller of functions) if (caller.attributes.definition?.includes(name)) reached.add(caller.id);
  }
  return false;
}

/** A function whose body is a string picks among overloads each time that it runs. */
export function overloadsExposedFunction(graph: Graph, { attributes }: SchemaObject): boolean {
  return graph.objects.some(
    (each) =>
      each.kind === 'function' && each.attributes.name === attributes.name && isBehindPolicy(graph, each.id),
  );
}

/** Whether a policy chooses rows by the column. */
export function isFilteredBy(graph: Graph, columnId: string): boolean {
  return graph
    .dependentsOf(columnId)
    .some(
      (each) =>
        each.kind === 'policy' || (each.kind === 'tablePolicy' && filterReferences(each).includes(columnId)),
    );
}

const FOLLOWS_PARENT = /ON (?:DELETE|UPDATE) (?:CASCADE|SET NULL|SET DEFAULT)/g;

/** What a foreign key does to its own rows when the row that they point at changes. */
export function cascadesOf(constraint: SchemaObject | undefined): string[] {
  return constraint && isForeignKey(constraint)
    ? (constraint.attributes.definition?.match(FOLLOWS_PARENT) ?? [])
    : [];
}

/** Whether a policy lets anyone update or delete rows that the foreign key points at, also through other cascades. */
export function pointsAtWritableRows(graph: Graph, foreignKey: SchemaObject): boolean {
  const tableOf = ({ attributes }: SchemaObject): string =>
    referencesIn(attributes.definition?.split(' REFERENCES ')[1])[0] ?? '';
  const tables = new Set([tableOf(foreignKey)]);
  for (const table of tables) {
    for (const child of graph.childrenOf(table)) {
      if (child.kind === 'tablePolicy' && /^(UPDATE|DELETE) /.test(child.attributes.name)) return true;
      if (cascadesOf(child).length > 0) tables.add(tableOf(child));
    }
  }
  return false;
}
