import { type Database, type Queryable, transaction } from '@braid/database';
import { createResealer } from '@braid/vault';
import { fingerprintOf } from '../server/database-checks.js';
import { ownSchemas } from './migrations.js';
import { checkIsStopped } from './stores.js';

interface Column {
  table: string;
  column: string;
}

/** Moves every stored secret to another key in one transaction. They are the columns whose names begin with `sealed`. */
export function reseal(database: Database, oldKey: string, newKey: string): Promise<number> {
  const toNewKey = createResealer(oldKey, newKey);
  return transaction(database.pool, async (client) => {
    // First, so that a process which starts meanwhile waits on this row, and then refuses its old key.
    await client.query(`UPDATE installation.keys SET fingerprint = $1 WHERE purpose = 'encryption'`, [
      fingerprintOf(newKey),
    ]);
    const { rows: columns } = await client.query<Column>(
      `SELECT format('%I.%I', table_schema, table_name) AS table, quote_ident(column_name) AS column
       FROM information_schema.columns WHERE table_schema = ANY ($1) AND starts_with(column_name, 'sealed')`,
      [await ownSchemas()],
    );
    let count = 0;
    for (const column of columns) count += await rewrite(client, column, toNewKey);
    await checkIsStopped(database);
    return count;
  });
}

async function rewrite(
  client: Queryable,
  { table, column }: Column,
  change: (value: string) => string,
): Promise<number> {
  await client.query(
    `DECLARE secrets CURSOR FOR SELECT ctid, ${column} AS value FROM ${table} WHERE ${column} <> ''`,
  );
  let count = 0;
  for (;;) {
    const { rows } = await client.query<{ ctid: string; value: string }>('FETCH 200 FROM secrets');
    if (rows.length === 0) break;
    await client.query(
      `UPDATE ${table} AS stored SET ${column} = changed.value
       FROM unnest($1::tid[], $2::text[]) AS changed (place, value) WHERE stored.ctid = changed.place`,
      [rows.map(({ ctid }) => ctid), rows.map(({ value }) => change(value))],
    );
    count += rows.length;
  }
  await client.query('CLOSE secrets');
  return count;
}
