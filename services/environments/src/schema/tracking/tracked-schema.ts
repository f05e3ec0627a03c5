import type { AttributeName, Attributes, Model, SchemaObject } from '../model/model.js';

/** An attribute, or whether the object is there at all. */
export type Cell = AttributeName | 'exists';

/** One value that a cell has had. A stamp is unique, sorts by time, and travels with branches and merges. */
export type Revision = [stamp: string, value: string | null];

/** Outlives its object, so that a drop can be merged. The last revision of each cell is its value now. */
export interface History extends Pick<SchemaObject, 'kind' | 'keyword' | 'parent'> {
  cells: Partial<Record<Cell, Revision[]>>;
}

/** What is portable between environments: a schema, and how it came to be. Backups store it as it is. */
export interface Lineage {
  objects: Model;
  history: Record<string, History>;
  /** Pairs of ids that two environments gave to what a merge then found to be one object. */
  aliases: [string, string][];
  /** The time of the newest stamp, in milliseconds. It never runs backwards. */
  clock: number;
}

/** A lineage, tied to the PostgreSQL schema that holds it. Stored as JSON: change it only by adding. */
export interface TrackedSchema extends Lineage {
  namespace: string;
  /** Object ids by catalog address. An oid survives a rename, and that is how a rename is known. */
  addresses: Record<string, string>;
  /** How PostgreSQL prints SQL that it was given in other words, so that this does not count as an edit. */
  spellings: Record<string, Partial<Attributes>>;
}

export const EMPTY_SCHEMA: TrackedSchema = {
  objects: {},
  history: {},
  aliases: [],
  clock: 0,
  namespace: '',
  addresses: {},
  spellings: {},
};

export function lineageOf({ objects, history, aliases, clock }: Lineage): Lineage {
  return { objects, history, aliases, clock };
}

/** For a copy that leaves objects behind. It never had them, so they must not look dropped to a merge. */
export function withoutObjects(lineage: Lineage, ids: string[]): Lineage {
  const left = new Set(ids);
  const without = <Value>(byId: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(byId).filter(([id]) => !left.has(id)));
  return { ...lineage, objects: without(lineage.objects), history: without(lineage.history) };
}
