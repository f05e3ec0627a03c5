import type { ChildProcess } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '@braid/database';
import pg from 'pg';
import { probePort } from '../system/ports.js';
import { commandOf, waitForExit } from '../system/processes.js';
import { giveToPostgres, runsAsNobody, spawnOn } from './account.js';
import { findBinaries } from './binaries.js';

const HOST = '127.0.0.1';

export interface EmbeddedPostgres {
  /** For a role with CREATEROLE and no more, the same that Braid asks of any other server. */
  url: string;
  stop: () => Promise<void>;
}

interface Installation {
  folder: string;
  binaries: string;
  logFile: string;
  password: string;
}

const urlOf = (password: string, port: number): string =>
  `postgres://braid:${password}@${HOST}:${port}/braid`;

/** Shows in the server's command line, and tells it from any other PostgreSQL. */
const nameOf = (folder: string): string =>
  `braid-${createHash('sha256').update(folder).digest('hex').slice(0, 12)}`;

async function serverOn(folder: string): Promise<{ pid: number; port: number } | undefined> {
  const lines = await readFile(join(folder, 'postmaster.pid'), 'utf8').catch(() => '');
  const [pid = 0, , , port = 0] = lines.split('\n').map(Number);
  return commandOf(pid)?.includes(`cluster_name=${nameOf(folder)}`) ? { pid, port } : undefined;
}

/** The URL of the server that another process runs on the data folder. */
export async function findRunningPostgres(dataFolder: string, password: string): Promise<string | undefined> {
  const server = await serverOn(join(await realpath(dataFolder), 'postgres'));
  return server && urlOf(password, server.port);
}

export async function startEmbeddedPostgres(
  dataFolder: string,
  password: string,
  onCrash: (error: Error) => void,
  wantedPort = 0,
): Promise<EmbeddedPostgres> {
  const folder = join(await realpath(dataFolder), 'postgres');
  const logFile = join(dataFolder, 'postgres.log');
  const installation = { folder, logFile, password, binaries: await findBinaries(runsAsNobody) };
  const name = nameOf(folder);

  await stopLeftover(folder);
  await rename(logFile, `${logFile}.previous`).catch(() => undefined);
  if (!existsSync(folder)) await initialize(installation);
  giveToPostgres(folder);

  const port = await probePort(wantedPort, HOST);
  const server = launch(installation, name, port);
  const exited = once(server, 'exit');
  const stopOnExit = (): boolean => server.kill('SIGINT');
  process.once('exit', stopOnExit);
  const stop = async (): Promise<void> => {
    process.off('exit', stopOnExit);
    server.kill('SIGINT');
    await exited;
  };

  const crashed = exited.then(() => failure('PostgreSQL stopped', logFile));
  await Promise.race([prepare(server, port, password), crashed.then((error) => Promise.reject(error))]).catch(
    async (error: unknown) => {
      await stop();
      throw error;
    },
  );
  void crashed.then((error) => server.killed || onCrash(error));
  return { url: urlOf(password, port), stop };
}

/** After `kill -9`, the last run's server is still there. */
async function stopLeftover(folder: string): Promise<void> {
  const pidFile = join(folder, 'postmaster.pid');
  const { pid } = (await serverOn(folder)) ?? {};
  if (pid) {
    process.kill(pid, 'SIGINT');
    if (!(await waitForExit(pid, 60_000)))
      throw new Error(`The last run's PostgreSQL (process ${pid}) does not stop.`);
  }
  // PostgreSQL would take any live process with this id for itself. The rest of the file still guards the data.
  const leftover = await readFile(pidFile, 'utf8').catch(() => '');
  if (leftover) await writeFile(pidFile, leftover.replace(/^\d+/, '2147483647'));
  else await rm(pidFile, { force: true });
}

/** Built aside, so that an interrupted first start leaves nothing half made. */
async function initialize({ folder, binaries, logFile, password }: Installation): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true, maxRetries: 20 });
  await mkdir(join(draft, 'data'), { recursive: true, mode: 0o700 });
  await writeFile(join(draft, 'password'), password, { mode: 0o600 });
  giveToPostgres(draft);

  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  const access = ['--username=postgres', '--auth=scram-sha-256'];
  const args = (path: string): string[] => [
    '-D',
    `${path}/data`,
    `--pwfile=${path}/password`,
    ...access,
    ...locale,
  ];
  const [code] = (await once(spawnOn(draft, join(binaries, 'initdb'), args, logFile), 'exit')) as [
    number | null,
  ];
  if (code !== 0) throw await failure('initdb failed', logFile);
  await rename(join(draft, 'data'), folder);
  await rm(draft, { recursive: true });
}

function launch({ folder, binaries, logFile }: Installation, name: string, port: number): ChildProcess {
  const settings = {
    cluster_name: name,
    port,
    listen_addresses: HOST,
    unix_socket_directories: '',
    max_connections: 300,
    // Branching and restoring lock every table, index and sequence of an environment in one transaction.
    max_locks_per_transaction: 256,
    // Users' SQL errors go back to them. In the log they would only grow, and could hold their data.
    log_min_messages: 'fatal',
    log_min_error_statement: 'panic',
  };
  const options = Object.entries(settings).flatMap(([setting, value]) => ['-c', `${setting}=${value}`]);
  return spawnOn(folder, join(binaries, 'postgres'), (path) => ['-D', path, ...options], logFile);
}

/** Waits for the server, which may be replaying its log, then makes Braid's role and database if need be. */
async function prepare(server: ChildProcess, port: number, password: string): Promise<void> {
  const superuser = { host: HOST, port, user: 'postgres', database: 'postgres', password, ssl: false };
  let client: pg.Client | undefined;
  while (!client) {
    if (server.exitCode !== null || server.signalCode !== null) return new Promise(() => undefined);
    client = await connect(superuser).catch(async (error: unknown) => {
      if (error instanceof pg.DatabaseError && error.code === '28P01') {
        throw new Error('secrets.json does not belong to the database in this data folder.', {
          cause: error,
        });
      }
      return sleep(25, undefined);
    });
  }
  try {
    if ((await client.query(`SELECT FROM pg_roles WHERE rolname = 'braid'`)).rowCount === 0) {
      await client.query(`CREATE ROLE braid LOGIN CREATEROLE PASSWORD ${pg.escapeLiteral(password)}`);
    }
    if ((await client.query(`SELECT FROM pg_database WHERE datname = 'braid'`)).rowCount === 0) {
      await client.query('CREATE DATABASE braid OWNER braid');
    }
  } finally {
    await client.end();
  }
}

async function failure(what: string, logFile: string): Promise<Error> {
  const log = await readFile(logFile, 'utf8').catch(() => '');
  return new Error(`${what}. The end of ${logFile}:\n${log.trimEnd().split('\n').slice(-8).join('\n')}`);
}
