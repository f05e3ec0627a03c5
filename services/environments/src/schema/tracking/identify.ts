import type { Catalog } from '../catalog/read-catalog.js';
import { inBuildOrder, type Model, type SchemaObject } from '../model/model.js';
import { mapReferences } from '../model/template.js';

/** The object with every id in it, its own too, passed through `map`. */
export function withIds(object: SchemaObject, map: (id: string) => string): SchemaObject {
  const attributes = Object.entries<string>({ ...object.attributes }).map(([name, value]) => [
    name,
    mapReferences(value, map),
  ]);
  return {
    ...object,
    id: map(object.id),
    ...(object.parent && { parent: map(object.parent) }),
    ...(object.uses && { uses: object.uses.map(map) }),
    attributes: Object.fromEntries(attributes) as SchemaObject['attributes'],
  };
}

/** A function's key holds its argument types, and those can be tables. */
export function inNamingOrder(objects: Model): SchemaObject[] {
  const ordered = inBuildOrder(Object.values(objects));
  return [
    ...ordered.filter(({ kind }) => kind !== 'function'),
    ...ordered.filter(({ kind }) => kind === 'function'),
  ];
}

/**
 * Swaps a catalog's addresses for stable ids. `choose` sees each object with its own address as its id,
 * but with its parent and argument types already identified.
 */
export function identify(
  catalog: Catalog,
  choose: (object: SchemaObject) => string,
): { objects: Model; addresses: Record<string, string> } {
  const addresses: Record<string, string> = {};
  const idOf = (address: string): string => addresses[address] ?? address;
  // Views come before the indexes that a materialized one can have.
  const ordered = inNamingOrder(catalog.objects);
  for (const object of [
    ...ordered.filter(({ kind }) => kind === 'view'),
    ...ordered.filter(({ kind }) => kind !== 'view'),
  ]) {
    addresses[object.id] = choose(withIds(object, idOf));
  }
  const objects = ordered.map((object) => withIds(object, idOf));
  return { addresses, objects: Object.fromEntries(objects.map((object) => [object.id, object])) };
}
