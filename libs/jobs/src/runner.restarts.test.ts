import { openDatabase } from '@braid/database';
import { createDatabase, eventually } from '@braid/testing';
import { enqueue, migrateJobs, runJobs } from './index.js';

test('a job whose end could not be recorded runs again, and does not stay locked', async () => {
  const quiet = () => undefined;
  const database = openDatabase(await createDatabase(), { debug: quiet, warn: quiet });
  const { pool } = database;
  await migrateJobs(database);
  await pool.query(`CREATE SEQUENCE tries;
    CREATE FUNCTION fail_once() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN IF nextval('tries') = 1 THEN RAISE 'The disk is full'; END IF; RETURN OLD; END $$;
    CREATE TRIGGER fail_once BEFORE DELETE ON graphile_worker._private_jobs FOR EACH ROW EXECUTE FUNCTION fail_once()`);

  const [task, performed] = [{ name: 'test.note' }, []];
  const stop = await runJobs(database, task, async (payload) => void performed.push(payload));
  try {
    await enqueue({ $executeRawUnsafe: (sql, ...values) => pool.query(sql, values) }, task, [{ n: 1 }]);
    await eventually(
      async () => expect((await pool.query('SELECT FROM graphile_worker.jobs')).rowCount).toBe(0),
      60_000,
    );
    expect(performed).toEqual([{ n: 1 }, { n: 1 }]);
  } finally {
    await stop();
    await pool.end();
  }
});

test('a NOTIFY, which any role can send, does not stop the runners', async () => {
  const warnings = [];
  const database = openDatabase(await createDatabase(), {
    debug: () => undefined,
    warn: (message) => warnings.push(message),
  });
  const { pool } = database;
  await migrateJobs(database);
  const [task, performed] = [{ name: 'test.note' }, []];
  const stop = await runJobs(database, task, async (payload) => void performed.push(payload));
  try {
    for (const n of [1, 2]) {
      await enqueue({ $executeRawUnsafe: (sql, ...values) => pool.query(sql, values) }, task, [{ n }]);
      await eventually(() => expect(performed).toHaveLength(n));
      await pool.query(`NOTIFY "worker:migrate", '{"breaking":true}'`);
    }
    expect(warnings).toEqual([]);
  } finally {
    await stop();
    await pool.end();
  }
});
