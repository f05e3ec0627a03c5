import type { Queryable } from '@braid/database';
import type { Resources } from '../context.js';
import { groupBy, isPrimaryKey, type Model, objectIn } from '../schema/model/model.js';
import { literal, quote, referencesIn } from '../schema/model/template.js';
import type { Lineage } from '../schema/tracking/tracked-schema.js';

const TRIGGER = 'braid_capture';
/** On a table that inherits from the watched one, whose oid follows. `capture.row_changed` knows this name. */
const INHERITED = `${TRIGGER}_`;

interface Trigger {
  table: string;
  name: string;
  values: string[];
}

interface Present extends Trigger {
  isEnabled: boolean;
  tableOid: number;
  /** The tables that inherit from its own, at any depth. PostgreSQL itself passes a trigger on to partitions. */
  heirs: string[];
}

const PRESENT = `
  SELECT relname AS table, tgname AS name, tgargs AS arguments, tgenabled = 'O' AS "isEnabled", c.oid AS "tableOid", ARRAY(
    WITH RECURSIVE heir AS (
      SELECT inhrelid FROM pg_inherits WHERE inhparent = c.oid AND c.relkind = 'r'
      UNION SELECT i.inhrelid FROM heir JOIN pg_inherits i ON i.inhparent = heir.inhrelid)
    SELECT h.relname::text FROM heir JOIN pg_class h ON h.oid = inhrelid WHERE h.relnamespace = c.relnamespace) AS heirs
  FROM pg_depend JOIN pg_trigger t ON t.oid = objid JOIN pg_class c ON c.oid = tgrelid
  WHERE refclassid = 'pg_proc'::regclass AND refobjid = 'capture.row_changed'::regproc AND classid = 'pg_trigger'::regclass
    AND relnamespace = current_schema()::text::regnamespace AND tgparentid = 0 AND starts_with(tgname, 'braid_')`;

const isInherited = ({ name }: Trigger): boolean => name.startsWith(INHERITED);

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

async function readTriggers(client: Queryable): Promise<Present[]> {
  const { rows } = await client.query<Omit<Present, 'values'> & { arguments: Buffer }>(PRESENT);
  return rows.map((row) => ({ ...row, values: row.arguments.toString().split('\0').slice(0, -1) }));
}

/** One table at a time, so that no change of a row falls between the end of one trigger and the start of another. */
async function reconcile(client: Queryable, present: Present[], wanted: Trigger[]): Promise<void> {
  const placeOf = ({ table, name }: Trigger): string => `${quote(name)} ON ${quote(table)}`;
  const definitionOf = ({ table, name, values }: Trigger): string => `
    CREATE OR REPLACE TRIGGER ${quote(name)} AFTER INSERT OR UPDATE OR DELETE ON ${quote(table)}
    FOR EACH ROW EXECUTE FUNCTION capture.row_changed(${values.map(literal).join(', ')})`;
  const places = new Set(wanted.map(placeOf));
  const working = new Set(present.filter(({ isEnabled }) => isEnabled).map(definitionOf));
  const steps = [
    ...present
      .filter((each) => !places.has(placeOf(each)))
      .map((each) => ({ ...each, sql: `DROP TRIGGER IF EXISTS ${placeOf(each)}` })),
    ...wanted.map((each) => ({ ...each, sql: definitionOf(each) })).filter(({ sql }) => !working.has(sql)),
  ];
  // A partition's name is freed before its parent takes it.
  for (const own of groupBy(steps, ({ table }) => [table]).values())
    await client.query(own.map(({ sql }) => sql).join(';'));
}

/** Puts a trigger on each watched table and on no other. `client` is a connection of the environment's role. */
export async function syncCaptureTriggers(
  { prisma }: Pick<Resources, 'prisma'>,
  client: Queryable,
  environmentId: string,
  { objects }: Lineage,
): Promise<void> {
  const present = await readTriggers(client);
  // Read second, so that a trigger which another process has just made is not taken for a stray one.
  const watches = await prisma.tableWatch.findMany({ where: { environmentId } });
  const wanted = [...groupBy(watches, (watch) => [watch.tableId])].flatMap(([tableId, own]): Trigger[] => {
    const { name: table, partitionOf } = objects[tableId]?.attributes ?? {};
    if (table === undefined) return [];
    // A partition also has its parent's trigger, under the parent's name for it.
    const name = partitionOf ? `braid_partition_${tableId}` : TRIGGER;
    const columnIds = own.flatMap((watch) => watch.columnIds);
    return [{ table, name, values: argumentsFor(objects, tableId, columnIds) }];
  });
  if (present.length + wanted.length === 0) return;
  await reconcile(
    client,
    present.filter((each) => !isInherited(each)),
    wanted,
  );
  await captureHeirs(client);
}

/** A table's rows include those of the tables that inherit from it, so each of those gets a copy of its trigger. */
export async function captureHeirs(client: Queryable): Promise<void> {
  const present = await readTriggers(client);
  const wanted = present
    .filter((each) => !isInherited(each))
    .flatMap(({ heirs, tableOid, values }) =>
      heirs.map((table) => ({ table, name: `${INHERITED}${tableOid}`, values })),
    );
  await reconcile(client, present.filter(isInherited), wanted);
}
