import { openDatabase } from '@braid/database';
import { createDatabase } from '@braid/testing';
import { createRolePools, planStorage } from './index.js';

const asItIs = (_purpose, text) => text;

test('any number of roles share a fixed number of connections, and one that cannot log in takes none away', async () => {
  const database = openDatabase(await createDatabase(), { warn: () => undefined });
  const access = { database, vault: { seal: asItIs, open: asItIs }, settings: { BRAID_ROLE_CONNECTIONS: 4 } };
  const planned = Array.from({ length: 12 }, () => planStorage(access, 'env'));
  await database.pool.query(planned.flatMap(({ statements }) => statements).join(';'));
  const pools = createRolePools(access, 'test', 10_000, { max: 3 });

  for (let tries = 0; tries < 5; tries++)
    await expect(pools.connect({ name: 'env_gone', sealedPassword: 'x' })).rejects.toThrow('was deleted');

  async function openDuring({ storage }) {
    const client = await pools.connect(storage);
    const { rows } = await client.query(
      `SELECT count(*)::int FROM pg_stat_activity WHERE datname = current_database() AND usename LIKE 'env\\_%'`,
    );
    pools.release(client, false);
    return rows[0].count;
  }
  const counts = await Promise.all([...planned, ...planned].map(openDuring));
  // One at a time, the connections in the way are idle ones.
  for (const each of planned) counts.push(await openDuring(each));
  expect(Math.max(...counts)).toBe(4);

  await pools.close();
  await database.pool.end();
});
