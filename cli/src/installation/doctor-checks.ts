import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { stat, statfs } from 'node:fs/promises';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { causeOf } from '@braid/errors';
import { lagsOf, markBacklog, readConsumerStates } from '@braid/events';
import { countJobs } from '@braid/jobs';
import { secretsFile, serviceNames } from '@braid/settings';
import { withSession } from '@braid/user-sql';
import { createVault } from '@braid/vault';
import { request } from 'undici';
import { checkServer, findEncryptionKey, hasTable } from '../server/database-checks.js';
import { listPeers } from '../server/peers.js';
import { checkApplied, readApplied } from './migrations.js';
import { listStorages } from './storages.js';
import type { Stores } from './stores.js';

export interface Finding {
  status: 'ok' | 'warning' | 'failed';
  detail: string;
}

const GB = 1024 ** 3;
const LOOPBACK = /^(127\.|::1$|localhost$)/;

const ok = (detail: string): Finding => ({ status: 'ok', detail });
const warnIf = (isWrong: boolean, detail: string, advice: string): Finding =>
  isWrong ? { status: 'warning', detail: `${detail} ${advice}` } : ok(detail);
const sum = (counts: { value: number }[]): number => counts.reduce((total, { value }) => total + value, 0);

async function numberOf({ database }: Stores, sql: string): Promise<number> {
  return Number((await database.pool.query<unknown[]>({ text: sql, rowMode: 'array' })).rows[0]?.[0] ?? 0);
}

/** One that throws has failed. */
export const checks: Record<string, (stores: Stores) => Promise<Finding>> = {
  async database(stores) {
    const version = await checkServer(stores.database);
    const used = await numberOf(stores, 'SELECT sum(numbackends) FROM pg_stat_database');
    const limit = await numberOf(stores, 'SHOW max_connections');
    return warnIf(
      used > limit * 0.8,
      `PostgreSQL ${version}, with ${used} of ${limit} connections in use.`,
      'Raise max_connections.',
    );
  },

  async migrations({ database }) {
    const pending = await checkApplied(await readApplied(database));
    return warnIf(pending > 0, `${pending} have yet to run.`, 'They run when this version starts.');
  },

  async keys({ database, secrets, settings }) {
    await findEncryptionKey(database, [secrets.encryptionKey]);
    const isOpen = process.platform !== 'win32' && ((await stat(secretsFile(settings))).mode & 0o077) !== 0;
    return warnIf(
      isOpen,
      'The encryption key fits the database.',
      `Others can read ${secretsFile(settings)}.`,
    );
  },

  async roles({ database, secrets, settings }) {
    const storages = await listStorages(database.pool);
    const access = { database, settings, vault: createVault(secrets.encryptionKey) };
    for (const storage of storages.slice(0, 1))
      await withSession(access, storage, (client) => client.query('SELECT'));
    return ok(`${storages.length} environments and workspaces.`);
  },

  async processes({ database }) {
    const parts = (await listPeers(database)).map(({ part }) => part).sort();
    const absent = parts.includes('all')
      ? []
      : ['gateway', ...serviceNames].filter((name) => !parts.includes(name));
    return warnIf(
      absent.length > 0,
      `Running: ${parts.join(', ') || 'none'}.`,
      `Not running: ${absent.join(', ')}.`,
    );
  },

  async disk({ settings }) {
    const { bavail, bsize } = await statfs(settings.BRAID_DATA_DIR);
    const free = (bavail * bsize) / GB;
    return warnIf(free < 1, `${free.toFixed(1)} GB are free in the data folder.`, 'Make room.');
  },

  async files({ blobs, settings }) {
    const key = `doctor-${randomUUID()}`;
    await blobs.write(key, Readable.from([Buffer.from(key)]));
    const read = await text(await blobs.read(key));
    await blobs.remove(key);
    if (read !== key) throw new Error('A file came back changed.');
    return ok(`A file was written to ${settings.BRAID_S3_URL ? 'S3' : 'the data folder'}, read and removed.`);
  },

  async events(stores) {
    const brokers = stores.settings.BRAID_KAFKA_BROKERS;
    const lag = sum(lagsOf(await markBacklog(stores.database, brokers, () => Promise.resolve())));
    const late = await numberOf(
      stores,
      `SELECT count(*) FROM events.outbox WHERE time < now() - interval '1 minute'`,
    );
    const parked = await numberOf(stores, 'SELECT count(*) FROM events.held WHERE parked_at IS NOT NULL');
    const detail = `On ${brokers ? 'Kafka' : 'PostgreSQL'}: ${lag} unread, ${late} late in the outbox, ${parked} parked.`;
    return warnIf(late + parked > 0, detail, 'The logs and the query parkedEvents say why.');
  },

  async consumers({ database }) {
    const running = (await listPeers(database)).map(({ part }) => part);
    if (running.length === 0 || !(await hasTable(database, 'events.consumers')))
      return ok('None is running that reports.');
    const states = Object.entries(await readConsumerStates(database));
    const thoseThatAre = (wanted: string): string[] =>
      states.filter(([, state]) => state === wanted).map(([group]) => group);
    const [dead, behind] = [thoseThatAre('dead'), thoseThatAre('behind')];
    if (dead.length > 0) throw new Error(`These read no events: ${dead.join(', ')}.`);
    return warnIf(
      behind.length > 0,
      `All ${states.length} are reading.`,
      `Over a minute behind: ${behind.join(', ')}.`,
    );
  },

  async jobs({ database }) {
    const counts = await countJobs(database);
    const of = (wanted: string): number => sum(counts.filter(({ state }) => state === wanted));
    return warnIf(
      of('failed') > 0,
      `${of('due')} due, ${of('running')} running, ${of('failed')} failed for good.`,
      'The logs say why.',
    );
  },

  async search({ settings }) {
    if (!settings.BRAID_OPENSEARCH_URL)
      return import('@duckdb/node-api').then(({ default: duckDb }) => ok(`DuckDB ${duckDb.version()}.`));
    const { origin, pathname, username, password } = new URL(settings.BRAID_OPENSEARCH_URL);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
    const { statusCode, body } = await request(`${origin}${pathname.replace(/\/$/, '')}/_cluster/health`, {
      headers: username ? { authorization: `Basic ${login}` } : {},
    }).catch((cause: unknown) =>
      Promise.reject(new Error(`OpenSearch cannot be reached: ${causeOf(cause)}`)),
    );
    if (statusCode !== 200) throw new Error(`OpenSearch answered ${statusCode}.`);
    const { status } = (await body.json()) as { status: string };
    return warnIf(status === 'red', `OpenSearch is ${status}.`, 'Some datasets cannot be searched.');
  },

  async mail({ settings }) {
    if (!settings.BRAID_SMTP_URL) return ok('Mail stays in the local mailbox.');
    const { protocol, hostname, port } = new URL(settings.BRAID_SMTP_URL);
    const socket = connect(Number(port) || (protocol === 'smtps:' ? 465 : 587), hostname);
    await once(socket, 'connect').finally(() => socket.destroy());
    return ok(`${hostname} accepts connections.`);
  },

  exposure({ settings }) {
    const isReachable = !LOOPBACK.test(settings.BRAID_HOST) || settings.BRAID_PUBLIC_URL !== undefined;
    const open = (['BRAID_DEVELOPER_SIGNUP', 'BRAID_ALLOW_PRIVATE_NETWORK'] as const).filter(
      (name) => settings[name],
    );
    const detail = isReachable ? 'Other machines can reach Braid.' : 'Only this machine can reach Braid.';
    return Promise.resolve(
      warnIf(isReachable && open.length > 0, detail, `Think of turning off ${open.join(' and ')}.`),
    );
  },
};
