import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { sharedBraid } from './shared-braid.js';

/** The URL of an empty database on the shared Braid's PostgreSQL. Its role has CREATEROLE and no more. */
export async function createDatabase(): Promise<string> {
  const { dataFolder } = sharedBraid();
  const port = Number(
    (await readFile(join(dataFolder, 'postgres', 'postmaster.pid'), 'utf8')).split('\n')[3],
  );
  const secrets = JSON.parse(await readFile(join(dataFolder, 'secrets.json'), 'utf8')) as {
    databasePassword: string;
  };
  const name = `test_${randomBytes(6).toString('hex')}`;

  const client = new pg.Client({
    host: '127.0.0.1',
    port,
    user: 'postgres',
    database: 'postgres',
    password: secrets.databasePassword,
  });
  await client.connect();
  await client.query(`CREATE ROLE ${name} LOGIN CREATEROLE PASSWORD '${name}'`);
  await client.query(`CREATE DATABASE ${name} OWNER ${name}`);
  await client.end();
  return `postgres://${name}:${name}@127.0.0.1:${port}/${name}`;
}
