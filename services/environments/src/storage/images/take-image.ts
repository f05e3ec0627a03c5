import { BraidError } from '@braid/errors';
import { type Access, LONG_WORK_MS, type Storage, withSession } from '@braid/user-sql';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { readCatalog } from '../../schema/catalog/read-catalog.js';
import { type Graph, graphOf } from '../../schema/model/graph.js';
import { literal, quote, referencesIn } from '../../schema/model/template.js';
import { track } from '../../schema/tracking/track.js';
import { lineageOf, type TrackedSchema } from '../../schema/tracking/tracked-schema.js';
import { copyTarget, type Counter, type Image, storedColumns, type TableRows } from './image.js';

const ATTEMPTS = 3;

export interface ImageOptions {
  rows: boolean;
  /** Faster, but good for this one server only. */
  binary: boolean;
  /** An exported snapshot to read in. If the tables have been altered or truncated since, a new one is taken. */
  snapshot?: string;
}

interface Source {
  storage: Storage;
  name: string;
  readSchema: (client: pg.Client) => Promise<TrackedSchema>;
}

export function withImageOf<Result>(
  access: Access,
  { storage, name, readSchema }: Source,
  options: ImageOptions,
  work: (image: Image) => Promise<Result>,
): Promise<Result> {
  const use = async (client: pg.Client): Promise<Result> => {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const schema = await readSchema(client);
      const snapshot = attempt === 1 ? options.snapshot : undefined;
      if (await beginSnapshot(client, storage.name, schema, { ...options, snapshot }))
        return work(imageOf(client, schema, options));
      await client.query('ROLLBACK');
    }
    throw new BraidError('CONFLICT', `The schema of ${name} keeps changing. Try again when it is at rest.`);
  };
  return withSession(access, storage, use, { timeoutMs: LONG_WORK_MS });
}

/** Answers false if the schema changed between reading it and locking its tables. */
async function beginSnapshot(
  client: pg.Client,
  storageName: string,
  schema: TrackedSchema,
  { rows, snapshot }: ImageOptions,
): Promise<boolean> {
  if (!rows) return true;
  const tables = Object.values(schema.objects).filter(({ kind }) => kind === 'table');
  const names = tables.map(({ attributes }) => quote(attributes.name));
  // With row security off, a policy that would hide rows is an error rather than a short copy.
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SET LOCAL row_security = off');
  if (snapshot) await client.query(`SET TRANSACTION SNAPSHOT ${literal(snapshot)}`);
  // The snapshot starts with the first query, so the locks come before it.
  const locked =
    names.length === 0 ||
    (await client.query(`LOCK ${names.join(', ')} IN ACCESS SHARE MODE`).then(Boolean, () => false));
  if (!locked || (snapshot && (await wasRewritten(client)))) return false;
  if (track(schema, await readCatalog(client, storageName)).clock !== schema.clock) return false;

  // The owner sees every row unless security is forced. This transaction is never committed.
  for (const { attributes } of tables.filter((table) => table.attributes.forceRowSecurity)) {
    await client.query(`ALTER TABLE ${quote(attributes.name)} NO FORCE ROW LEVEL SECURITY`);
  }
  return true;
}

/** To an older snapshot, a table that has been truncated or rewritten looks empty. A dropped one cannot be described. */
async function wasRewritten(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query(`
    SELECT FROM pg_class WHERE relnamespace = current_schema()::text::regnamespace
      AND nullif(relfilenode, 0) IS DISTINCT FROM pg_relation_filenode(oid)`);
  return rows.length > 0;
}

function imageOf(client: pg.Client, schema: TrackedSchema, options: ImageOptions): Image {
  const graph = graphOf(options.rows ? schema.objects : {});
  return {
    lineage: lineageOf(schema),
    tables: streamTables(client, graph, options),
    counters: () => readCounters(client, graph),
  };
}

async function* streamTables(
  client: pg.Client,
  graph: Graph,
  { binary }: ImageOptions,
): AsyncGenerator<TableRows> {
  for (const table of graph.objects.filter(
    ({ kind, attributes }) => kind === 'table' && !attributes.partitionKey,
  )) {
    // The binary form of an environment's own types holds oids, which differ in the copy.
    const types = storedColumns(graph, table).map(({ attributes }) => attributes.type ?? '');
    const isPlain = types.every(
      (type) => referencesIn(type).length === 0 && !/^(reg|aclitem|seg|gtsvector)/.test(type),
    );
    const format = binary && isPlain ? 'binary' : 'text';
    const stream = client.query(copyTo(`COPY ${copyTarget(graph, table)} TO STDOUT (FORMAT ${format})`));
    yield await Promise.resolve({ tableId: table.id, format, stream } satisfies TableRows);
  }
}

async function readCounters(client: pg.Client, { objects }: Graph): Promise<Counter[]> {
  const counters: Counter[] = [];
  for (const { kind, attributes } of objects) {
    const sequence = kind === 'sequence' ? attributes.name : attributes.identitySequence;
    if (sequence === undefined) continue;
    const { rows } = await client.query<Counter>(
      `SELECT $1::text AS sequence, last_value::text AS value, is_called AS "isCalled" FROM ${quote(sequence)}`,
      [sequence],
    );
    counters.push(...rows);
  }
  return counters;
}
