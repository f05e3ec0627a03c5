import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { BlobStore } from '@braid/blobs';
import { connect, type Database, lockUntilCommit, repeat, transaction } from '@braid/database';
import { toBraidError } from '@braid/errors';
import type { Platform } from '@braid/service';
import type { Secrets, ServiceName } from '@braid/settings';
import type pg from 'pg';

export type Part = ServiceName | 'gateway' | 'all';

export const STORE_MARK = 'store-id';
const LABEL_PREFIX = 'braid:';
/** Rises when processes can no longer share locks or principals with those of the release before. */
const PROTOCOL = '2';

/** What processes on one database must agree on, in the order in which their labels list it. */
const disagreements = [
  'is of a release that cannot run beside this one. Stop every process, and then start the new ones',
  'has another signing key. Give all the same BRAID_SIGNING_KEY',
  'has another admin key. Give all gateways the same BRAID_ADMIN_KEY',
  'uses another event bus. Set BRAID_KAFKA_BROKERS for all, or for none',
  'uses another search engine. Set BRAID_OPENSEARCH_URL for all, or for none',
  'keeps its files elsewhere. Give all the same BRAID_S3_URL, or one shared BRAID_DATA_DIR',
];

export interface Peer {
  part: string;
  digests: string[];
}

/** Each process keeps one connection open, whose name says what it runs and with which settings. */
export async function listPeers({ pool }: Database): Promise<Peer[]> {
  const { rows } = await pool.query<{ label: string }>(
    `SELECT application_name AS label FROM pg_stat_activity
     WHERE datname = current_database() AND usename = current_user AND starts_with(application_name, $1)`,
    [LABEL_PREFIX],
  );
  return rows.map(({ label }) => {
    const [, part = '', ...digests] = label.split(':');
    return { part, digests };
  });
}

/** Announces this process first and looks at the others second, so two that disagree can never both start. */
export async function joinPeers(
  part: Part,
  platform: Pick<Platform, 'settings' | 'database' | 'blobs' | 'vault' | 'log' | 'onStop'>,
  secrets: Secrets,
): Promise<void> {
  const { settings, database, vault, log, onStop } = platform;
  const runs = (...parts: Part[]): boolean => part === 'all' || parts.includes(part);
  const values = [
    secrets.signingKey,
    runs('gateway') && secrets.adminKey,
    settings.BRAID_KAFKA_BROKERS ? 'kafka' : 'postgres',
    runs('datasets') && (settings.BRAID_OPENSEARCH_URL ? 'opensearch' : 'duckdb'),
    runs('environments', 'datasets', 'apps') &&
      (await markOf(platform).catch((error: unknown) =>
        log.warn({ err: error }, 'The blob store cannot be used'),
      )),
  ];
  // Keyed, because any role can read a connection's name. PostgreSQL keeps 63 characters of it.
  const digests = [
    PROTOCOL,
    ...values.map((value) => (value ? vault.digest('peers', value).slice(0, 7) : '')),
  ];

  let client: pg.Client | undefined;
  async function announce(): Promise<undefined> {
    if (client) return;
    client = (await connect({ connectionString: database.url })).on('end', () => (client = undefined));
    await client.query(`SELECT set_config('application_name', $1, false)`, [
      LABEL_PREFIX + [part, ...digests].join(':'),
    ]);
  }
  await announce();
  const loop = repeat({ name: 'Announcing this process', intervalMs: 1000, log }, announce);
  onStop(() => loop.stop().then(() => client?.end()));

  for (const peer of await listPeers(database)) {
    const differs = peer.digests.findIndex(
      (theirs, index) => theirs && digests[index] && theirs !== digests[index],
    );
    if (differs >= 0)
      throw new Error(`Another process on this database (${peer.part}) ${disagreements[differs] ?? ''}.`);
  }
}

/** Two addresses can name one store, and one path two, so a store is known by a mark that is kept in it. */
function markOf({ database, blobs }: { database: Database; blobs: BlobStore }): Promise<string> {
  return transaction(database.pool, async (client) => {
    await lockUntilCommit(client, 'blob store mark');
    try {
      return await text(await blobs.read(STORE_MARK));
    } catch (error) {
      if (toBraidError(error).code !== 'NOT_FOUND') throw error;
      const mark = randomUUID();
      await blobs.write(STORE_MARK, Readable.from([Buffer.from(mark)]));
      return mark;
    }
  });
}
