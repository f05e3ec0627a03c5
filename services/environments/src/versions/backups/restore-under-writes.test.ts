import { eventually, newProject } from '@braid/testing';

const TABLES = `CREATE TABLE entry (id int PRIMARY KEY, body text) PARTITION BY HASH (id);
  CREATE TABLE entry_all PARTITION OF entry FOR VALUES WITH (MODULUS 1, REMAINDER 0); GRANT ALL ON entry TO PUBLIC;
  INSERT INTO entry SELECT -n, md5(n::text) FROM generate_series(1, 30000) n`;

const writers = {
  graphql: (project, id) => project.graphql(`mutation { insertEntryRows(rows: [{ id: ${id} }]) { count } }`),
  sql: (project, id) => project.sql(`INSERT INTO entry VALUES (${id})`),
  slowSql: (project, id) => project.sql(`INSERT INTO entry VALUES (${id}); SELECT pg_sleep(0.3)`),
  async rest(project, id) {
    const { status, body } = await project.rest('POST', '/api/rest/entry', { id });
    if (status !== 201)
      throw Object.assign(new Error(JSON.stringify(body)), { code: status === 503 && 'UNAVAILABLE' });
  },
};
const idsIn = async (project, name) =>
  (await project.sql('SELECT id FROM entry WHERE id > 0', name)).map(({ id }) => id);

test('each write that is acknowledged during a restore is in the environment or in the backup of what it replaced', async () => {
  const project = await newProject();
  await project.sql(TABLES);
  const { backup } = await project.backup();
  let [next, isRunning] = [0, true];
  const [acknowledged, failures] = [[], []];
  const clients = Object.values(writers).map(async (write) => {
    for (let id = ++next; isRunning; id = ++next)
      await write(project, id).then(
        () => acknowledged.push(id),
        (error) => error.code === 'UNAVAILABLE' || failures.push(error.message),
      );
  });
  const reader = (async () => {
    while (isRunning)
      await project.graphql('{ entryRow(id: -1) { id } }').catch((error) => failures.push(error.message));
  })();

  await eventually(() => expect(acknowledged.length).toBeGreaterThan(10));
  const restored = await project.restore(backup.id);
  const untilRestored = acknowledged.length;
  await eventually(() => expect(acknowledged.length).toBeGreaterThan(untilRestored + 10));
  isRunning = false;
  await Promise.all([...clients, reader]);
  expect({ success: restored.success, failures }).toEqual({ success: true, failures: [] });

  await project.restore((await project.backups())[0].id, 'replaced');
  const stored = [...(await idsIn(project, 'master')), ...(await idsIn(project, 'replaced'))];
  expect(stored.sort()).toEqual(acknowledged.sort());
});
