import type { Queryable } from '@braid/database';
import { tokenize } from '@braid/user-sql';
import {
  type Attributes,
  groupBy,
  inBuildOrder,
  type Kind,
  type Model,
  type SchemaObject,
} from '../model/model.js';
import { rootOf } from '../model/partitions.js';
import { OWN_SCHEMA, placeholder, referencesIn } from '../model/template.js';
import { CATALOG_QUERY } from './query.js';
import type { Scope } from './resolve-names.js';
import { BUILT_IN_TYPES, toTemplate } from './to-template.js';

interface CatalogRow {
  address: string;
  kind: Kind;
  keyword: string;
  parent: string | null;
  attributes: Attributes;
  extra: Pick<SchemaObject, 'position' | 'outputs' | 'unpopulated'> | null;
  needs: (string | null)[];
}

/** A schema as PostgreSQL holds it now. Its ids are catalog addresses, good for this one database only. */
export interface Catalog {
  /** The schema's oid, which changes when the database is dumped and loaded elsewhere. */
  namespace: string;
  objects: Model;
}

const SQL_ATTRIBUTES = [
  'type',
  'collation',
  'default',
  'generated',
  'partitionKey',
  'definition',
  'arguments',
] as const;

/** `client` must have the schema first on its search path, so that PostgreSQL prints names without it. */
export async function readCatalog(client: Queryable, schema: string): Promise<Catalog> {
  const { rows } = await client.query<CatalogRow>(CATALOG_QUERY, [schema]);
  const namespace = await client.query<{ oid: string }>('SELECT $1::regnamespace::oid::text AS oid', [
    schema,
  ]);
  const objects: Model = {};
  for (const { address, kind, keyword, parent, attributes, extra } of rows) {
    const carried = Object.entries(extra ?? {}).filter(([, value]) => (value as unknown) !== null);
    objects[address] = {
      id: address,
      kind,
      keyword,
      attributes,
      ...Object.fromEntries(carried),
      ...(parent && { parent }),
    };
  }
  const inherited = removePartitionColumns(objects);
  const scope = scopeOf(objects);

  for (const { address, needs } of rows) {
    const object = objects[address];
    if (!object) continue;
    const needed = needs.flatMap((need) => resolve(objects, inherited.get(need ?? '') ?? need ?? ''));
    makePortable(object, { ...scope, schema, needed });
  }
  return { namespace: namespace.rows[0]?.oid ?? '', objects };
}

/** A view's columns are no objects of their own, so needing one is needing the view. */
function resolve(objects: Model, address: string): SchemaObject[] {
  const object = objects[address] ?? objects[address.replace(/\.\d+$/, '')];
  return object ? [object] : [];
}

/** A partition's columns are its root table's. Returns the root's column for each that is removed. */
function removePartitionColumns(objects: Model): Map<string, string> {
  const columns = Object.values(objects).filter(({ kind }) => kind === 'column');
  const byName = new Map(
    columns.map((column) => [`${column.parent ?? ''} ${column.attributes.name}`, column]),
  );
  const inherited = new Map<string, string>();
  for (const column of columns) {
    const { id, parent = '', attributes } = column;
    const original = byName.get(`${rootOf(objects, parent)} ${attributes.name}`);
    if (!original || original === column) continue;
    inherited.set(id, original.id);
    Reflect.deleteProperty(objects, id);
    if (
      attributes.default !== original.attributes.default ||
      attributes.notNull !== original.attributes.notNull
    ) {
      const name = `${objects[parent]?.attributes.name ?? ''}.${attributes.name}`;
      const override = `override:${id}`;
      objects[override] = {
        id: override,
        kind: 'other',
        keyword: 'PARTITION-ONLY SETTING OF',
        attributes: { name },
      };
    }
  }
  return inherited;
}

function scopeOf(objects: Model): Pick<Scope, 'named' | 'memberOf'> {
  const all = inBuildOrder(Object.values(objects));
  const children = groupBy(all, ({ kind, parent }) =>
    parent && (kind === 'column' || kind === 'label') ? [parent] : [],
  );
  const named = groupBy(all, ({ parent, attributes }) => (parent ? [] : [attributes.name]));
  return {
    named: (name) => named.get(name) ?? [],
    memberOf: (owner, name) =>
      children.get(rootOf(objects, owner))?.find(({ attributes }) => attributes.name === name),
  };
}

/** Older backups name a composite or range type's parts in plain text, which says nothing of the order to build them in. */
export function linkPlainTypeNames(objects: Model): void {
  const all = Object.values(objects);
  const needed = all.filter(({ attributes }) => !BUILT_IN_TYPES.test(attributes.name));
  for (const type of all.filter(({ kind, keyword }) => kind === 'other' && keyword === 'TYPE')) {
    const { definition } = type.attributes;
    if (!definition || referencesIn(definition).length > 0) continue;
    const scope = { ...scopeOf(objects), schema: OWN_SCHEMA, needed };
    type.attributes.definition = toTemplate(definition, type, 'definition', scope);
  }
}

/** Takes out of an object's SQL whatever ties it to this schema, or to today's names. */
function makePortable(object: SchemaObject, scope: Scope): void {
  const { schema } = scope;
  const { kind, attributes } = object;
  if (attributes.definition) attributes.definition = afterName(kind, attributes.definition);
  if (kind === 'other') attributes.name = attributes.name.replaceAll(`${schema}.`, '');
  for (const attribute of SQL_ATTRIBUTES) {
    const sql = attributes[attribute];
    if (sql === undefined) continue;
    // A trigger's table is always printed with its schema. Elsewhere the schema is there for a reason.
    const local = kind === 'trigger' ? sql.replace(` ON ${schema}.`, ' ON ') : sql;
    attributes[attribute] = toTemplate(local, object, attribute, scope).replaceAll(schema, OWN_SCHEMA);
  }
  if (attributes.partitionOf) attributes.partitionOf = placeholder(attributes.partitionOf);
  if (attributes.ownedBy) attributes.ownedBy = placeholder(attributes.ownedBy);
  if (['view', 'function', 'policy'].includes(kind)) {
    object.uses = [...new Set(scope.needed.map(({ id }) => id))].filter((id) => id !== object.id);
  }
}

/** PostgreSQL prints some objects as a whole CREATE statement, with the name in it. */
function afterName(kind: Kind, sql: string): string {
  const firstToken = { index: /^USING$/, function: /^\($/, trigger: /^(BEFORE|AFTER|INSTEAD)$/ }[
    kind as string
  ];
  if (!firstToken) return sql;
  for (const { text, offset } of tokenize(sql)) {
    if (!firstToken.test(text)) continue;
    return `${sql.startsWith('CREATE CONSTRAINT') ? 'CONSTRAINT ' : ''}${sql.slice(offset)}`;
  }
  return sql;
}
