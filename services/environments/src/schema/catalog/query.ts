import { READER_POLICY } from '@braid/user-sql';

/**
 * One statement that lists a schema's objects in one shape (`CatalogRow`). An address is `<catalog>:<oid>`,
 * with `.<number>` added for a column.
 *
 * Objects are found through pg_depend, which is indexed by schema. The catalogs themselves are not, and
 * scanning them would cost more with every other environment in the database.
 */
export const CATALOG_QUERY = `
WITH member AS MATERIALIZED (
  SELECT classid, objid FROM pg_depend
  WHERE refclassid = 'pg_namespace'::regclass AND refobjid = $1::regnamespace AND deptype = 'n'
), relation AS MATERIALIZED (
  SELECT c.* FROM member JOIN pg_class c ON c.oid = objid WHERE classid = 'pg_class'::regclass
), type AS MATERIALIZED (
  SELECT t.* FROM member JOIN pg_type t ON t.oid = objid WHERE classid = 'pg_type'::regclass
), sequence AS MATERIALIZED (
  SELECT r.oid, r.relname, owner.deptype, 'pg_class:' || owner.refobjid || '.' || owner.refobjsubid AS owner,
    format_type(seqtypid, NULL) AS type,
    concat_ws(' ', 'INCREMENT BY', seqincrement,
      CASE WHEN seqmin = CASE WHEN seqincrement > 0 THEN 1 ELSE -1 - top END THEN 'NO MINVALUE' ELSE 'MINVALUE ' || seqmin END,
      CASE WHEN seqmax = CASE WHEN seqincrement > 0 THEN top ELSE -1 END THEN 'NO MAXVALUE' ELSE 'MAXVALUE ' || seqmax END,
      'START WITH', seqstart, 'CACHE', seqcache, CASE WHEN seqcycle THEN 'CYCLE' ELSE 'NO CYCLE' END) AS options
  FROM relation r JOIN pg_sequence ON seqrelid = r.oid
  CROSS JOIN LATERAL (SELECT CASE seqtypid WHEN 21 THEN 32767 WHEN 23 THEN 2147483647 ELSE 9223372036854775807 END AS top) bound
  LEFT JOIN pg_depend owner ON owner.classid = 'pg_class'::regclass AND owner.objid = r.oid
    AND owner.refclassid = 'pg_class'::regclass AND owner.deptype IN ('a', 'i')
), object (catalog, oid, number, kind, keyword, parent, name, attributes, extra, needs_catalog, needs_oid) AS (
  SELECT 'pg_class'::regclass, oid, 0, 'table', 'TABLE', NULL, relname::text, jsonb_build_object(
      'partitionKey', pg_get_partkeydef(oid),
      'partitionOf', CASE WHEN relispartition THEN (SELECT 'pg_class:' || inhparent FROM pg_inherits WHERE inhrelid = r.oid) END,
      'partitionBound', pg_get_expr(relpartbound, oid),
      'options', array_to_string(reloptions, ', '),
      'unlogged', nullif(relpersistence = 'u', false)::text,
      'rowSecurity', nullif(relrowsecurity, false)::text,
      'forceRowSecurity', nullif(relforcerowsecurity, false)::text),
    NULL::jsonb, 'pg_class'::regclass, oid
  FROM relation r WHERE relkind IN ('r', 'p')

  UNION ALL
  SELECT 'pg_class'::regclass, r.oid, attnum, 'column', 'COLUMN', 'pg_class:' || r.oid, attname, jsonb_build_object(
      'type', format_type(atttypid, atttypmod),
      'collation', CASE WHEN attcollation <> (SELECT typcollation FROM pg_type WHERE oid = atttypid) THEN attcollation::regcollation::text END,
      'notNull', nullif(attnotnull, false)::text,
      'default', CASE attgenerated WHEN '' THEN pg_get_expr(adbin, adrelid) END,
      'generated', '(' || pg_get_expr(adbin, adrelid) || CASE attgenerated WHEN 's' THEN ') STORED' WHEN 'v' THEN ') VIRTUAL' END,
      'identity', CASE attidentity WHEN 'a' THEN 'ALWAYS' WHEN 'd' THEN 'BY DEFAULT' END,
      'identityOptions', s.options,
      'identitySequence', s.relname),
    jsonb_build_object('position', attnum), 'pg_attrdef'::regclass, d.oid
  FROM relation r
  CROSS JOIN LATERAL (SELECT * FROM pg_attribute WHERE attrelid = r.oid AND attnum > 0 AND NOT attisdropped OFFSET 0) a
  LEFT JOIN LATERAL (SELECT * FROM pg_attrdef WHERE atthasdef AND adrelid = r.oid AND adnum = attnum OFFSET 0) d ON true
  LEFT JOIN sequence s ON s.deptype = 'i' AND s.owner = 'pg_class:' || r.oid || '.' || attnum
  WHERE relkind IN ('r', 'p')

  UNION ALL
  SELECT 'pg_class'::regclass, oid, 0, 'sequence', 'SEQUENCE', NULL, relname,
    jsonb_build_object('options', 'AS ' || type || ' ' || options, 'ownedBy', owner), NULL, NULL, NULL
  FROM sequence WHERE deptype IS DISTINCT FROM 'i'

  UNION ALL
  SELECT 'pg_class'::regclass, r.oid, 0, 'view', CASE relkind WHEN 'v' THEN 'VIEW' ELSE 'MATERIALIZED VIEW' END, NULL, relname,
    jsonb_build_object('definition', btrim(pg_get_viewdef(r.oid), ' ;'), 'options', array_to_string(reloptions, ', ')),
    jsonb_build_object('unpopulated', nullif(NOT relispopulated, false),
      'outputs', ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = r.oid AND attnum > 0 ORDER BY attnum)),
    'pg_rewrite'::regclass, (SELECT oid FROM pg_rewrite WHERE ev_class = r.oid AND rulename = '_RETURN')
  FROM relation r WHERE relkind IN ('v', 'm')

  UNION ALL
  SELECT 'pg_constraint'::regclass, c.oid, 0, 'constraint', 'CONSTRAINT', c.parent, conname,
    jsonb_build_object('definition', pg_get_constraintdef(c.oid)), NULL, 'pg_constraint'::regclass, c.oid
  FROM (
    SELECT c.*, 'pg_class:' || r.oid AS parent FROM relation r,
      LATERAL (SELECT * FROM pg_constraint WHERE conrelid = r.oid OFFSET 0) c
    WHERE conparentid = 0 AND NOT (relispartition AND coninhcount > 0)
    UNION ALL
    SELECT c.*, 'pg_type:' || t.oid FROM type t, LATERAL (SELECT * FROM pg_constraint WHERE contypid = t.oid OFFSET 0) c
  ) c WHERE contype IN ('c', 'f', 'p', 'u', 'x')

  UNION ALL
  SELECT 'pg_class'::regclass, indexrelid, 0, 'index', 'INDEX', 'pg_class:' || r.oid, i.relname,
    jsonb_build_object('definition', pg_get_indexdef(indexrelid), 'unique', nullif(indisunique, false)::text),
    NULL, 'pg_class'::regclass, indexrelid
  FROM relation r, LATERAL (
    SELECT x.*, (SELECT relname FROM pg_class WHERE oid = indexrelid AND NOT relispartition) FROM pg_index x
    WHERE indrelid = r.oid AND NOT EXISTS (
      SELECT FROM pg_constraint WHERE conrelid = r.oid AND conindid = indexrelid AND contype IN ('p', 'u', 'x') OFFSET 0)
    OFFSET 0) i
  WHERE i.relname IS NOT NULL

  UNION ALL
  SELECT 'pg_trigger'::regclass, t.oid, 0, 'trigger', 'TRIGGER', 'pg_class:' || r.oid, tgname,
    jsonb_build_object('definition', pg_get_triggerdef(t.oid),
      'firing', CASE tgenabled WHEN 'D' THEN 'DISABLE' WHEN 'A' THEN 'ENABLE ALWAYS' WHEN 'R' THEN 'ENABLE REPLICA' END),
    NULL, 'pg_trigger'::regclass, t.oid
  FROM relation r, LATERAL (SELECT * FROM pg_trigger WHERE tgrelid = r.oid OFFSET 0) t
  WHERE NOT tgisinternal AND tgparentid = 0 AND tgfoid <> 'capture.row_changed'::regproc

  UNION ALL
  SELECT 'pg_policy'::regclass, p.oid, 0, 'policy', 'POLICY', 'pg_class:' || r.oid, polname,
    jsonb_build_object('definition', concat_ws(' ',
      CASE WHEN NOT polpermissive THEN 'AS RESTRICTIVE' END,
      'FOR', CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,
      'TO', (SELECT string_agg(CASE role WHEN 0 THEN 'PUBLIC' ELSE role::regrole::text END, ', ') FROM unnest(polroles) role),
      'USING (' || pg_get_expr(polqual, polrelid) || ')', 'WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')')),
    NULL, 'pg_policy'::regclass, p.oid
  FROM relation r, LATERAL (SELECT * FROM pg_policy WHERE polrelid = r.oid OFFSET 0) p
  WHERE polname <> '${READER_POLICY}'

  UNION ALL
  SELECT 'pg_proc'::regclass, oid, 0, 'function', CASE prokind WHEN 'p' THEN 'PROCEDURE' ELSE 'FUNCTION' END, NULL, proname,
    jsonb_build_object('definition', rtrim(pg_get_functiondef(oid), E'\\n'), 'arguments', oidvectortypes(proargtypes)),
    NULL, 'pg_proc'::regclass, oid
  FROM member JOIN pg_proc ON oid = objid WHERE classid = 'pg_proc'::regclass AND prokind <> 'a'
    AND NOT EXISTS (SELECT FROM pg_depend d WHERE d.classid = member.classid AND d.objid = member.objid AND deptype IN ('i', 'e') OFFSET 0)

  UNION ALL
  SELECT 'pg_type'::regclass, oid, 0, 'enum', 'TYPE', NULL, typname, '{}', NULL, NULL, NULL FROM type WHERE typtype = 'e'

  UNION ALL
  SELECT 'pg_enum'::regclass, e.oid, 0, 'label', 'ENUM LABEL', 'pg_type:' || t.oid, enumlabel, '{}',
    jsonb_build_object('position', enumsortorder), NULL, NULL
  FROM type t, LATERAL (SELECT * FROM pg_enum WHERE enumtypid = t.oid OFFSET 0) e

  UNION ALL
  SELECT 'pg_type'::regclass, oid, 0, 'domain', 'DOMAIN', NULL, typname, jsonb_build_object(
      'type', format_type(typbasetype, typtypmod),
      'collation', CASE WHEN typcollation <> (SELECT typcollation FROM pg_type WHERE oid = t.typbasetype) THEN typcollation::regcollation::text END,
      'notNull', nullif(typnotnull, false)::text,
      'default', pg_get_expr(typdefaultbin, 0)),
    NULL, 'pg_type'::regclass, oid
  FROM type t WHERE typtype = 'd'

  UNION ALL
  SELECT 'pg_type'::regclass, oid, 0, 'other', 'TYPE', NULL, typname, jsonb_build_object('definition', CASE typtype
      WHEN 'c' THEN 'AS (' || coalesce((
        SELECT string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' ORDER BY attnum)
        FROM pg_attribute WHERE attrelid = typrelid AND NOT attisdropped), '') || ')'
      WHEN 'r' THEN (SELECT 'AS RANGE (SUBTYPE = ' || format_type(rngsubtype, NULL) || ')' FROM pg_range WHERE rngtypid = t.oid) END),
    NULL, CASE typtype WHEN 'c' THEN 'pg_class' ELSE 'pg_type' END::regclass, CASE typtype WHEN 'c' THEN typrelid ELSE oid END
  FROM type t WHERE typtype NOT IN ('e', 'd', 'm')

  UNION ALL
  SELECT 'pg_collation'::regclass, oid, 0, 'other', 'COLLATION', NULL, collname, jsonb_build_object('definition',
      format('(PROVIDER = %s, LOCALE = %L, DETERMINISTIC = %s)',
        CASE collprovider WHEN 'i' THEN 'ICU' WHEN 'b' THEN 'BUILTIN' ELSE 'LIBC' END,
        coalesce(to_jsonb(c) ->> 'colllocale', to_jsonb(c) ->> 'colliculocale', collcollate), upper(collisdeterministic::text))),
    NULL, NULL, NULL
  FROM member JOIN pg_collation c ON oid = objid WHERE classid = 'pg_collation'::regclass

  -- What follows is only named. It has no definition, so no branch, backup or merge carries it.
  UNION ALL
  SELECT classid::regclass, objid, 0, 'other', upper(o.type), NULL, o.identity, '{}', NULL, NULL, NULL
  FROM (
    SELECT * FROM member WHERE classid <> ALL ('{pg_class,pg_type,pg_proc,pg_collation,pg_default_acl}'::regclass[])
    UNION ALL SELECT 'pg_class'::regclass, oid FROM relation WHERE relkind = 'f'
    UNION ALL SELECT member.* FROM member JOIN pg_proc ON oid = objid WHERE classid = 'pg_proc'::regclass AND prokind = 'a'
    UNION ALL SELECT 'pg_rewrite'::regclass, w.oid FROM relation r,
      LATERAL (SELECT oid FROM pg_rewrite WHERE ev_class = r.oid AND rulename <> '_RETURN' OFFSET 0) w
  ) named, pg_identify_object(classid, objid, 0) o

  UNION ALL
  SELECT 'pg_inherits'::regclass, r.oid, inhseqno, 'other', 'INHERITANCE', NULL, format('of %s from %s', relname, inhparent::regclass),
    '{}', NULL, NULL, NULL
  FROM relation r, LATERAL (SELECT * FROM pg_inherits WHERE inhrelid = r.oid OFFSET 0) i WHERE NOT relispartition
)
SELECT catalog || ':' || oid || CASE WHEN number > 0 THEN '.' || number ELSE '' END AS address, kind, keyword, parent, extra,
  jsonb_strip_nulls(attributes || jsonb_build_object('name', name, 'comment',
    (SELECT description FROM pg_description WHERE objoid = object.oid AND classoid = catalog AND objsubid = number))) AS attributes,
  ARRAY(
    SELECT CASE WHEN refclassid = 'pg_type'::regclass THEN (
        -- An array stands for its element, and a row type for its table.
        SELECT CASE WHEN e.typrelid <> 0 AND (SELECT relkind FROM pg_class WHERE oid = e.typrelid) <> 'c'
          THEN 'pg_class:' || e.typrelid ELSE 'pg_type:' || e.oid END
        FROM pg_type t JOIN pg_type e ON e.oid = CASE t.typcategory WHEN 'A' THEN coalesce(nullif(t.typelem, 0), t.oid) ELSE t.oid END
        WHERE t.oid = refobjid)
      ELSE refclassid::regclass || ':' || refobjid || CASE WHEN refobjsubid > 0 THEN '.' || refobjsubid ELSE '' END END
    -- What a composite type needs is recorded on its attributes.
    FROM pg_depend WHERE classid = needs_catalog AND objid = needs_oid AND (objsubid = 0 OR kind = 'other')
  ) AS needs
FROM object`;
