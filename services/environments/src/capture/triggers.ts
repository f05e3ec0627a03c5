import type { Queryable } from '@braid/database';
import type { Resources } from '../context.js';
import { groupBy, isPrimaryKey, type Model, objectIn } from '../model/model.js';
import { literal, quote, referencesIn } from '../model/template.js';
import type { Lineage } from '../tracking/tracked-schema.js';

const TRIGGER = 'braid_capture';

/** Today's name for each of the ids that still has an object. */
export function namesOf(model: Model, ids: string[]): Record<string, string> {
  return Object.fromEntries(
    [...new Set(ids)].sort().flatMap((id) => (model[id] ? [[id, model[id].attributes.name]] : [])),
  );
}

/** What `capture.row_changed` takes. The key columns come last, and order a row's events. */
function argumentsFor(model: Model, tableId: string, columnIds: string[]): string[] {
  const key = Object.values(model).find((object) => object.parent === tableId && isPrimaryKey(object));
  const nameOf = (id: string): string => objectIn(model, id).attributes.name;
  return [
    tableId,
    nameOf(tableId),
    JSON.stringify(namesOf(model, columnIds)),
    ...referencesIn(key?.attributes.definition).map(nameOf),
  ];
}

/** Puts a trigger on each watched table and on no other. `client` is a connection of the environment's role. */
export async function syncCaptureTriggers(
  { prisma }: Pick<Resources, 'prisma'>,
  client: Queryable,
  environmentId: string,
  { objects }: Lineage,
): Promise<void> {
  const { rows: present } = await client.query<{ table: string; arguments: Buffer; enabled: boolean }>(`
    SELECT relname AS table, tgargs AS arguments, tgenabled = 'O' AS enabled
    FROM pg_depend JOIN pg_trigger t ON t.oid = objid JOIN pg_class c ON c.oid = tgrelid
    WHERE refclassid = 'pg_proc'::regclass AND refobjid = 'capture.row_changed'::regproc AND classid = 'pg_trigger'::regclass
      AND relnamespace = current_schema()::text::regnamespace AND tgparentid = 0 AND tgname = '${TRIGGER}'`);
  // Read second, so that a trigger which another process has just made is not taken for a stray one.
  const watches = await prisma.tableWatch.findMany({ where: { environmentId } });
  const wanted = new Map<string, string[]>();
  for (const [tableId, own] of groupBy(watches, (watch) => [watch.tableId])) {
    const table = objects[tableId];
    const columnIds = own.flatMap((watch) => watch.columnIds);
    if (table) wanted.set(table.attributes.name, argumentsFor(objects, tableId, columnIds));
  }

  for (const { table, arguments: actual, enabled } of present) {
    const expected = wanted.get(table);
    if (!expected) await client.query(`DROP TRIGGER IF EXISTS ${TRIGGER} ON ${quote(table)}`);
    else if (enabled && actual.toString() === `${expected.join('\0')}\0`) wanted.delete(table);
  }
  for (const [table, values] of wanted) {
    await client.query(`
      CREATE OR REPLACE TRIGGER ${TRIGGER} AFTER INSERT OR UPDATE OR DELETE ON ${quote(table)}
      FOR EACH ROW EXECUTE FUNCTION capture.row_changed(${values.map(literal).join(', ')})`);
  }
}
