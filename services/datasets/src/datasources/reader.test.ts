import { eventually, newProject } from '@braid/testing';
import { ok } from '../datasets.fixture.js';
import { newDatasource } from '../queries/queries.fixture.js';

async function environment() {
  const project = await newProject();
  const source = await newDatasource(project, { type: 'environment' });
  return { project, source, write: (sql) => project.sql(sql) };
}

async function workspace() {
  const project = await newProject();
  const { id } = await ok(project.rest('POST', '/api/workspaces', { name: 'Scratch' }));
  const source = await newDatasource(project, { type: 'workspace', workspace: id });
  return { source, write: async (sql) => (await source.send('POST', '/_sql', { sql })).rows };
}

const read = async (source, sql) => (await source.send('POST', '/_query', { sql })).rows;

test.each([environment, workspace])('reading a %p has none of the rights of its writer', async (open) => {
  const { source, write } = await open();
  await write('CREATE TABLE sale (id serial); INSERT INTO sale DEFAULT VALUES');
  const counts = await Promise.all([1, 2, 3].map(() => read(source, 'SELECT count(*)::int FROM sale')));
  expect(counts.flat()).toEqual([{ count: 1 }, { count: 1 }, { count: 1 }]);
  expect(
    await read(
      source,
      `SELECT has_table_privilege('sale', 'INSERT, UPDATE, DELETE, TRUNCATE') AS writes,
         has_schema_privilege(current_schema(), 'CREATE') AS creates, last_value::int FROM sale_id_seq`,
    ),
  ).toEqual([{ writes: false, creates: false, last_value: 1 }]);

  const sleeping = write('SELECT pg_sleep(20)').catch(() => undefined);
  const [{ pid }] = await eventually(async () => {
    const rows = await write(
      `SELECT pid FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND usename = user`,
    );
    expect(rows).toHaveLength(1);
    return rows;
  });
  expect(await read(source, `SELECT query FROM pg_stat_activity WHERE pid = ${pid}`)).toEqual([
    { query: '<insufficient privilege>' },
  ]);
  await expect(read(source, `SELECT pg_terminate_backend(${pid})`)).rejects.toThrow(
    /permission denied|must be/,
  );
  await write(`SELECT pg_cancel_backend(${pid})`);
  await sleeping;
});

test('under row security, a datasource sees what the owner sees, or is refused', async () => {
  const { project, source, write } = await environment();
  await write(`CREATE TABLE note (n int); INSERT INTO note VALUES (1), (2), (3);
    ALTER TABLE note ENABLE ROW LEVEL SECURITY; CREATE POLICY low ON note USING (n < 3);
    CREATE VIEW every_note AS TABLE note;
    CREATE FUNCTION notes() RETURNS int LANGUAGE sql AS 'SELECT count(*) FROM note'; REVOKE ALL ON FUNCTION notes FROM PUBLIC`);
  await project.branch('before', 'SYSTEM');
  const count = async (from = 'note') => (await read(source, `SELECT count(*)::int FROM ${from}`))[0].count;
  expect(await count()).toBe(3);
  expect(await read(source, 'SELECT notes()')).toEqual([{ notes: 3 }]);
  await write('COMMENT ON VIEW every_note IS NULL');
  expect(await project.diff('before')).toMatchObject({ changes: [], unsupported: [] });

  await write('ALTER TABLE note FORCE ROW LEVEL SECURITY');
  expect(await count()).toBe(2);
  await write(
    'ALTER TABLE note NO FORCE ROW LEVEL SECURITY; CREATE POLICY one ON note AS RESTRICTIVE USING (n = 1)',
  );
  await expect(count()).rejects.toThrow('permission denied for table note');
  expect(await count('every_note')).toBe(3);
  await write('DROP POLICY one ON note');
  expect(await count()).toBe(3);

  const [{ user: reader }] = await read(source, 'SELECT user');
  await project.restore((await project.backup()).backup.id);
  expect(await count()).toBe(3);
  await eventually(async () =>
    expect(await write(`SELECT FROM pg_roles WHERE rolname = '${reader}'`)).toEqual([]),
  );
});
