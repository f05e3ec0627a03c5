/** In the order in which one can be built on another. */
export const kinds = [
  'other',
  'enum',
  'label',
  'domain',
  'sequence',
  'function',
  'table',
  'column',
  'constraint',
  'index',
  'view',
  'trigger',
  'policy',
  'tablePolicy',
] as const;

export type Kind = (typeof kinds)[number];

/**
 * What a merge compares, one by one. A flag is 'true' or absent.
 * SQL is held as a template, with ids where the names were (see template.ts), so a rename changes nothing else.
 */
export interface Attributes {
  name: string;
  comment?: string;
  /** The SQL that follows the name in CREATE or ADD. Absent on an `other` object that Braid cannot create. */
  definition?: string;
  /** Storage parameters of a table or view, or the options of a sequence. */
  options?: string;

  // Columns and domains.
  type?: string;
  collation?: string;
  notNull?: string;
  default?: string;
  /** `(expression) STORED` or `VIRTUAL`. */
  generated?: string;
  /** `ALWAYS` or `BY DEFAULT`. */
  identity?: string;
  identityOptions?: string;
  identitySequence?: string;

  // Tables.
  partitionKey?: string;
  partitionOf?: string;
  partitionBound?: string;
  unlogged?: string;
  rowSecurity?: string;
  forceRowSecurity?: string;

  /** The column that a sequence belongs to. */
  ownedBy?: string;
  /** An index flag. */
  unique?: string;
  /** A trigger's state, unless it is simply enabled. */
  firing?: string;
  /** The arguments that tell a function from others of its name. */
  arguments?: string;
}

export type AttributeName = keyof Attributes;

export interface SchemaObject {
  /** The same in every environment that the object reaches, whatever it is called there. */
  id: string;
  kind: Kind;
  /** What SQL calls it: TABLE, MATERIALIZED VIEW, PROCEDURE and so on. */
  keyword: string;
  parent?: string;
  attributes: Attributes;

  // The rest is carried along, but never compared.
  /** Orders columns and enum labels. */
  position?: number;
  /** What PostgreSQL says that the definition needs, beyond the names in it. */
  uses?: string[];
  /** A view's columns. */
  outputs?: string[];
  /** A materialized view that was never refreshed. */
  unpopulated?: boolean;
}

/** An environment's schema, by object id. */
export type Model = Record<string, SchemaObject>;

/** Table policies live in the model alone, so that they branch, merge and follow renames. PostgreSQL has the rest. */
export function splitTablePolicies(model: Model): { inPostgres: Model; tablePolicies: Model } {
  const part = (wanted: boolean): Model =>
    Object.fromEntries(Object.entries(model).filter(([, { kind }]) => (kind === 'tablePolicy') === wanted));
  return { inPostgres: part(false), tablePolicies: part(true) };
}

export function objectIn(model: Model, id: string | undefined): SchemaObject {
  const object = id === undefined ? undefined : model[id];
  if (!object) throw new Error(`The schema model has no object ${id ?? ''}.`);
  return object;
}

export function attributeNames(...sets: Partial<Attributes>[]): AttributeName[] {
  return [...new Set(sets.flatMap((set) => Object.keys(set)))] as AttributeName[];
}

/** Parents before their children, and columns and labels in their order. */
export function inBuildOrder<Item extends { kind: Kind; position?: number }>(
  objects: Iterable<Item>,
): Item[] {
  return [...objects].sort(
    (a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || (a.position ?? 0) - (b.position ?? 0),
  );
}

/** `table.column` for a column, and the plain name for what has no parent or is named schema-wide. */
export function displayName(model: Model, { parent, kind, attributes }: SchemaObject): string {
  const owner = parent === undefined || kind === 'index' ? undefined : model[parent];
  return owner ? `${owner.attributes.name}.${attributes.name}` : attributes.name;
}

export function describe(model: Model, object: SchemaObject): string {
  return `${object.keyword.toLowerCase()} ${displayName(model, object)}`;
}

export function holdsData({ kind, attributes }: SchemaObject): boolean {
  return kind === 'table' || kind === 'sequence' || (kind === 'column' && !attributes.generated);
}

export function isForeignKey({ kind, attributes }: SchemaObject): boolean {
  return kind === 'constraint' && attributes.definition?.startsWith('FOREIGN KEY') === true;
}

export function isPrimaryKey({ kind, attributes }: SchemaObject): boolean {
  return kind === 'constraint' && attributes.definition?.startsWith('PRIMARY KEY') === true;
}

/** Objects with one key are of the same kind and have the same name in the same place. */
export function keyOf({ kind, keyword, parent = '', attributes }: Omit<SchemaObject, 'id'>): string {
  return JSON.stringify([kind, keyword, parent, attributes.name, attributes.arguments]);
}

export function groupBy<Item>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<string>,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
