import type { Catalog } from '../catalog/read-catalog.js';
import { graphOf } from '../model/graph.js';
import {
  type AttributeName,
  attributeNames,
  describe,
  keyOf,
  type Model,
  splitTablePolicies,
} from '../model/model.js';
import { referencesIn } from '../model/template.js';
import { record } from './history.js';
import { identify } from './identify.js';
import { newId } from './track.js';
import type { Lineage, TrackedSchema } from './tracked-schema.js';

/** PostgreSQL stores these parsed, and may print them back with other casts and parentheses. */
const RESPELLED: AttributeName[] = ['definition', 'default', 'generated', 'partitionKey', 'partitionBound'];

/** Ties a lineage to the schema that a plan has just built from it, and lists where the two differ. */
export function adopt(promised: Lineage, catalog: Catalog): { schema: TrackedSchema; differences: string[] } {
  const byKey = new Map(Object.values(promised.objects).map((object) => [keyOf(object), object.id]));
  const { objects, addresses } = identify(catalog, (object) => byKey.get(keyOf(object)) ?? newId());
  Object.assign(objects, splitTablePolicies(promised.objects).tablePolicies);
  const spellings: TrackedSchema['spellings'] = {};
  const differences = Object.values(promised.objects)
    .filter(({ id, kind, attributes }) => !objects[id] && (kind !== 'other' || attributes.definition))
    .map((object) => `${describe(promised.objects, object)} is missing`);

  for (const found of Object.values(objects)) {
    const expected = promised.objects[found.id]?.attributes;
    if (!expected) {
      if (found.kind !== 'other') differences.push(`${describe(objects, found)} was not planned`);
      continue;
    }
    for (const attribute of attributeNames(expected, found.attributes)) {
      const [wanted, printed] = [expected[attribute], found.attributes[attribute]];
      if (wanted === printed) continue;
      if (
        wanted &&
        printed &&
        RESPELLED.includes(attribute) &&
        namesTheSame(promised.objects, wanted, printed)
      ) {
        spellings[found.id] = { ...spellings[found.id], [attribute]: printed };
        found.attributes[attribute] = wanted;
      } else differences.push(`${describe(objects, found)} has another ${attribute}`);
    }
  }
  differences.push(...misorderedEnums(promised.objects, objects));
  return {
    schema: { ...record(promised, objects), namespace: catalog.namespace, addresses, spellings },
    differences,
  };
}

function namesTheSame(model: Model, a: string, b: string): boolean {
  const isCast = (id: string): boolean =>
    ['enum', 'label', 'domain', 'other'].includes(model[id]?.kind ?? '');
  const named = (sql: string): string =>
    [...new Set(referencesIn(sql).filter((id) => !isCast(id)))].sort().join();
  return named(a) === named(b);
}

function misorderedEnums(promised: Model, found: Model): string[] {
  const [before, after] = [graphOf(promised), graphOf(found)];
  const labels = (graph: typeof before, id: string): string =>
    graph
      .childrenOf(id)
      .map((label) => label.id)
      .join();
  return after.objects
    .filter(({ id, kind }) => kind === 'enum' && labels(before, id) !== labels(after, id))
    .map((type) => `${describe(found, type)} has other labels`);
}
