import { newProject } from '@braid/testing';

/**
 * The schema as PostgreSQL's own functions print it, by a query that shares nothing with Braid's model.
 * Casts and parentheses are left out, because PostgreSQL adds more each time that it reads its own output.
 */
const SCHEMA = `
  WITH here AS (SELECT current_schema()::regnamespace AS ns), rel AS (SELECT c.* FROM pg_class c, here WHERE relnamespace = ns)
  SELECT replace(line, current_schema() || '.', '') AS line FROM (
    SELECT concat_ws(' ', 'relation', relname, relkind, relpersistence, reloptions, relrowsecurity, relforcerowsecurity,
      pg_get_expr(relpartbound, oid), pg_get_partkeydef(oid), obj_description(oid), pg_get_viewdef(oid)) AS line
    FROM rel WHERE relkind IN ('r', 'p', 'v', 'm')
    UNION ALL SELECT concat_ws(' ', 'column', relname, attname, format_type(atttypid, atttypmod), attnotnull, attidentity, attgenerated,
      attcollation::regcollation, pg_get_expr(adbin, adrelid), col_description(rel.oid, attnum))
    FROM rel JOIN pg_attribute ON attrelid = rel.oid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
    WHERE relkind IN ('r', 'p', 'v', 'm', 'c') AND attnum > 0 AND NOT attisdropped
    UNION ALL SELECT concat_ws(' ', 'constraint', conrelid::regclass, contypid::regtype, conname, pg_get_constraintdef(oid), obj_description(oid))
    FROM pg_constraint, here WHERE connamespace = ns AND contype <> 'n' AND conparentid = 0
    UNION ALL SELECT concat_ws(' ', pg_get_indexdef(oid), obj_description(oid)) FROM rel WHERE relkind IN ('i', 'I') AND NOT relispartition
    UNION ALL SELECT concat_ws(' ', 'sequence', sequencename, data_type, start_value, min_value, max_value, increment_by, cycle, cache_size)
    FROM pg_sequences WHERE schemaname = current_schema()
    UNION ALL SELECT concat_ws(' ', 'type', typname, typtype, format_type(typbasetype, typtypmod), typnotnull, pg_get_expr(typdefaultbin, 0),
      obj_description(t.oid), ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder))
    FROM pg_type t, here WHERE typnamespace = ns AND typtype IN ('e', 'd', 'r')
    UNION ALL SELECT concat_ws(' ', pg_get_functiondef(oid), obj_description(oid)) FROM pg_proc, here WHERE pronamespace = ns AND prokind <> 'a'
    UNION ALL SELECT concat_ws(' ', pg_get_triggerdef(t.oid), tgenabled) FROM rel JOIN pg_trigger t ON tgrelid = rel.oid WHERE NOT tgisinternal
    UNION ALL SELECT concat_ws(' ', 'policy', tablename, policyname, permissive, cmd, qual, with_check) FROM pg_policies WHERE schemaname = current_schema()
  ) lines`;

export async function schemaOf(project, environment) {
  const rows = await project.sql(SCHEMA, environment);
  return rows
    .map(({ line }) => line.replace(/::(character varying|text)(\[\])?|[()]/g, '').replace(/\s+/g, ' '))
    .sort();
}

export async function mergeAll(project, source, targetEnvironment = 'master', options = {}) {
  const { changes } = await project.diff(source, targetEnvironment);
  return project.merge(source, { targetEnvironment, changeIds: changes.map(({ id }) => id), ...options });
}

export const summaryOf = ({ changes, conflicts }) => [
  ...changes.map(({ changeType, objectName }) => `${changeType} ${objectName}`).sort(),
  ...conflicts.map(({ objectName }) => `CONFLICT ${objectName}`).sort(),
];

/** A project whose master has run `base`, with a branch `feature` that has run each of `changes`. */
export async function branched(base, ...changes) {
  const project = await newProject();
  await project.sql(base);
  expect(await project.branch('feature')).toEqual(expect.objectContaining({ success: true }));
  for (const change of changes) await project.sql(change, 'feature');
  return project;
}

/** Merges everything, and checks that master is then the same as the branch. */
export async function expectFaithfulMerge(project) {
  expect(await mergeAll(project, 'feature')).toEqual(expect.objectContaining({ success: true }));
  expect(await schemaOf(project, 'master')).toEqual(await schemaOf(project, 'feature'));
  expect(summaryOf(await project.diff('feature'))).toEqual([]);
  expect(summaryOf(await project.diff('master', 'feature'))).toEqual([]);
}
