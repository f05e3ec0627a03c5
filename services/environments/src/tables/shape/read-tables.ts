import type { Storage } from '@braid/user-sql';
import type { Resources } from '../../context.js';

export interface CatalogColumn {
  name: string;
  /** The type's name in pg_type, with domains looked through. For an array, its elements'. A composite is `record`. */
  typeName: string;
  /** The same type as SQL, with no length or precision. */
  sqlType: string;
  /** As SQL. Null for the database's own, and for a type that has none. */
  collation: string | null;
  /** An enum's labels, in order. */
  labels: string[] | null;
  /** Of `varchar(n)` and `char(n)`. */
  maxLength: number | null;
  /** Of `numeric(p, s)`: the digits before the point. */
  wholeDigits: number | null;
  isArray: boolean;
  notNull: boolean;
  hasDefault: boolean;
  /** It cannot be set: it is computed, or an identity that is always generated. */
  isGenerated: boolean;
  /** `GENERATED ALWAYS AS (expression)`. */
  isComputed: boolean;
}

export interface CatalogForeignKey {
  columns: string[];
  table: string;
  references: string[];
}

export interface CatalogTable {
  name: string;
  isView: boolean;
  columns: CatalogColumn[];
  primaryKey: string[] | null;
  /** The primary key, and each other unique index that covers plain columns of every row. */
  uniqueKeys: { columns: string[]; nullsMatch: boolean }[];
  foreignKeys: CatalogForeignKey[];
  /** The columns of each constraint and unique index, by its name. */
  constraints: Record<string, string[] | undefined>;
}

const columnNames = (table: string, numbers: string): string => `ARRAY(
  SELECT attname::text FROM unnest(${numbers}) WITH ORDINALITY AS key (number, place)
  JOIN pg_attribute ON attrelid = ${table} AND attnum = number ORDER BY place)`;

const TABLES_QUERY = `
SELECT relname AS name, relkind IN ('v', 'm') AS "isView",
  (SELECT coalesce(json_agg(json_build_object(
      'name', attname, 'typeName', base.typname, 'sqlType', format_type(base.oid, -1), 'isArray', base.in_array,
      'collation', CASE WHEN attcollation NOT IN (0, 'pg_catalog.default'::regcollation) THEN attcollation::regcollation::text END,
      'labels', (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = base.oid),
      'maxLength', CASE WHEN atttypid IN ('varchar'::regtype, 'bpchar'::regtype) AND atttypmod > 0 THEN atttypmod - 4 END,
      'wholeDigits', CASE WHEN atttypid = 'numeric'::regtype AND atttypmod > 0 AND (atttypmod - 4) & 65535 <= 1000
        THEN ((atttypmod - 4) >> 16) - ((atttypmod - 4) & 65535) END,
      'notNull', attnotnull, 'hasDefault', atthasdef OR attidentity <> '' OR base.has_default,
      'isGenerated', attgenerated <> '' OR attidentity = 'a', 'isComputed', attgenerated <> '') ORDER BY attnum), '[]')
    FROM pg_attribute, LATERAL (
      WITH RECURSIVE layer AS (
        SELECT t.*, false AS in_array, typdefault IS NOT NULL AS has_default, 0 AS depth FROM pg_type t WHERE oid = atttypid
        UNION ALL
        SELECT t.*, layer.in_array OR layer.typtype <> 'd', layer.has_default, depth + 1 FROM layer
        JOIN pg_type t ON t.oid = CASE WHEN layer.typtype = 'd' THEN layer.typbasetype WHEN layer.typcategory = 'A' THEN layer.typelem END)
      SELECT oid, CASE typtype WHEN 'c' THEN 'record' ELSE typname END AS typname, in_array, has_default FROM layer ORDER BY depth DESC LIMIT 1) base
    WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped) AS columns,
  (SELECT ${columnNames('conrelid', 'conkey')} FROM pg_constraint WHERE conrelid = c.oid AND contype = 'p') AS "primaryKey",
  (SELECT coalesce(json_agg(json_build_object(
      'columns', ${columnNames('indrelid', '(indkey::int2[])[0:indnkeyatts - 1]')}, 'nullsMatch', indnullsnotdistinct)), '[]')
    FROM pg_index WHERE indrelid = c.oid AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL) AS "uniqueKeys",
  (SELECT coalesce(json_agg(json_build_object(
      'columns', ${columnNames('conrelid', 'conkey')},
      'table', (SELECT relname FROM pg_class WHERE oid = confrelid),
      'references', ${columnNames('confrelid', 'confkey')}) ORDER BY conkey, conname), '[]')
    FROM pg_constraint WHERE conrelid = c.oid AND contype = 'f' AND conparentid = 0) AS "foreignKeys",
  (SELECT coalesce(json_object_agg(name, columns), '{}') FROM (
      SELECT conname, ${columnNames('conrelid', 'conkey')} FROM pg_constraint WHERE conrelid = c.oid
      UNION ALL
      SELECT (SELECT relname FROM pg_class WHERE oid = indexrelid), ${columnNames('indrelid', 'indkey::int2[]')} || ARRAY(
        SELECT attname::text FROM pg_depend JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid
        WHERE classid = 'pg_class'::regclass AND objid = indexrelid AND indexprs IS NOT NULL AND attnum <> ALL (indkey::int2[]))
      FROM pg_index WHERE indrelid = c.oid AND indisunique) AS named (name, columns)) AS constraints
FROM pg_depend JOIN pg_class c ON c.oid = objid
WHERE refclassid = 'pg_namespace'::regclass AND refobjid = $1::regnamespace AND classid = 'pg_class'::regclass
  AND relkind IN ('r', 'p', 'v', 'm') AND NOT relispartition
ORDER BY relname`;

export function readTables({ pools }: Pick<Resources, 'pools'>, storage: Storage): Promise<CatalogTable[]> {
  return pools.query<CatalogTable>(storage, { text: TABLES_QUERY, values: [storage.name] });
}
