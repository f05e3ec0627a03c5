import { randomBytes } from 'node:crypto';
import type { Catalog } from '../catalog/read-catalog.js';
import { attributeNames, groupBy, keyOf, type Model, type SchemaObject } from '../model/model.js';
import { survivingPolicies } from '../model/table-policy.js';
import { record } from './history.js';
import { identify } from './identify.js';
import type { History, TrackedSchema } from './tracked-schema.js';

export const newId = (): string => randomBytes(8).toString('base64url');

/** Brings a tracked schema up to date with what users' SQL has done to it since. */
export function track(previous: TrackedSchema, catalog: Catalog): TrackedSchema {
  const { objects, addresses } = identify(catalog, chooser(previous, catalog));
  const spellings = keepPromisedSpellings(previous, objects);
  Object.assign(objects, survivingPolicies(previous.objects, objects));
  return { ...record(previous, objects), namespace: catalog.namespace, addresses, spellings };
}

function chooser(previous: TrackedSchema, catalog: Catalog): (object: SchemaObject) => string {
  if (previous.namespace !== catalog.namespace) {
    // The database was dumped and loaded, so every oid is new and names are all there is to go by.
    const byKey = new Map(Object.values(previous.objects).map((object) => [keyOf(object), object.id]));
    return (object) => byKey.get(keyOf(object)) ?? newId();
  }

  const taken = new Set(Object.keys(catalog.objects).map((address) => previous.addresses[address]));
  const dropped = Object.entries(previous.history).filter(
    ([id, history]) => !taken.has(id) && heldNoData(history),
  );
  const predecessors = groupBy(dropped, ([, history]) => formerKeys(history));
  const birthOf = (id: string): string => previous.history[id]?.cells.exists?.[0]?.[0] ?? '';

  // Dropping and creating is how SQL edits a view, an index or an enum, so the new one carries on the old one's id.
  // Rows and counters do not survive that, so for what holds them a drop stays a drop.
  return (object) => {
    const own = previous.addresses[object.id];
    const candidates =
      object.kind === 'column' && !object.attributes.generated ? [] : predecessors.get(keyOf(object));
    const [eldest] = (candidates ?? [])
      .map(([id]) => id)
      .filter((id) => !taken.has(id) && (own === undefined || birthOf(id) < birthOf(own)))
      .sort((a, b) => (birthOf(a) < birthOf(b) ? -1 : 1));
    const id = eldest ?? own ?? newId();
    taken.add(id);
    return id;
  };
}

function heldNoData({ kind, cells }: History): boolean {
  return kind === 'column' ? Boolean(cells.generated?.at(-1)?.[1]) : kind !== 'table' && kind !== 'sequence';
}

/** An enum is often moved aside under another name before it is dropped, so all of its names count. */
function formerKeys(history: History): Set<string> {
  const names =
    history.cells.name?.slice(history.kind === 'enum' || history.kind === 'domain' ? 0 : -1) ?? [];
  const signature = history.cells.arguments?.at(-1)?.[1] ?? undefined;
  return new Set(
    names.map(([, name]) => keyOf({ ...history, attributes: { name: name ?? '', arguments: signature } })),
  );
}

function keepPromisedSpellings(previous: TrackedSchema, objects: Model): TrackedSchema['spellings'] {
  const kept: TrackedSchema['spellings'] = {};
  for (const [id, printed] of Object.entries(previous.spellings)) {
    const [now, before] = [objects[id], previous.objects[id]];
    for (const attribute of attributeNames(printed)) {
      const promised = before?.attributes[attribute];
      if (!now || promised === undefined || now.attributes[attribute] !== printed[attribute]) continue;
      now.attributes[attribute] = promised;
      kept[id] = { ...kept[id], [attribute]: printed[attribute] };
    }
  }
  return kept;
}
