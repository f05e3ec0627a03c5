import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { eventually, newProject, sharedBraid, startReceiver } from '@braid/testing';
import { branched, mergeAll, summaryOf } from '../merge/merge.fixture.js';

const BASE = `CREATE TABLE note (id serial PRIMARY KEY, body text, bytes bytea, ratio float8);
  INSERT INTO note (body, bytes, ratio) VALUES (E'tab\\t, line\\n, \\\\. and 日本', '\\x00ff', 0.1::float8 + 0.2), (NULL, NULL, 'NaN')`;
const refused = (text) => ({ success: false, message: expect.stringContaining(text) });
const notesIn = (project, environment) => project.sql('SELECT * FROM note ORDER BY id', environment);

test.concurrent(
  'a restore brings back schema, rows and counters, and first backs up what it replaces',
  async () => {
    const project = await newProject();
    await project.sql(BASE);
    const original = await notesIn(project);
    const { backup } = await project.backup('master', 'Friday');
    expect(backup).toMatchObject({ kind: 'manual', label: 'Friday', status: 'completed' });
    await project.sql("ALTER TABLE note DROP bytes; INSERT INTO note (body) VALUES ('later')");
    const later = await notesIn(project);

    expect(await project.restore(backup.id)).toMatchObject({ success: true });
    expect(await notesIn(project)).toEqual(original);
    expect(await project.graphql('mutation { insertNoteRows(rows: [{}]) { items { id bytes } } }')).toEqual({
      insertNoteRows: { items: [{ id: 3, bytes: null }] },
    });

    const [replaced] = await project.backups();
    expect(replaced.kind).toBe('pre_restore');
    expect(await project.restore(replaced.id, 'undone')).toMatchObject({ success: true });
    expect(await notesIn(project, 'undone')).toEqual(later);
  },
);

test.concurrent('restoring the backup of a merge rolls it back, and it can be merged again', async () => {
  const project = await branched(BASE, 'ALTER TABLE note DROP body');
  const original = await notesIn(project);
  await project.restore((await mergeAll(project, 'feature')).backupId);
  expect(await notesIn(project)).toEqual(original);
  expect(await project.history()).toMatchObject([{ status: 'rolled_back' }]);
  expect(summaryOf(await project.diff('feature'))).toEqual(['COLUMN_DROPPED note.body']);
});

test.concurrent('a deleted environment comes back from its backup', async () => {
  const project = await branched(BASE, 'DELETE FROM note WHERE id = 1');
  const { backup } = await project.backup('feature');
  await project.deleteEnvironment('feature');
  expect(await project.restore(backup.id, 'feature')).toMatchObject({ success: true });
  expect(await project.graphql('{ noteRows { count } }', {}, { environment: 'feature' })).toEqual({
    noteRows: { count: 1 },
  });
});

test.concurrent('rows that forced row security hides are in the backup', async () => {
  const project = await newProject();
  await project.sql(`${BASE}; ALTER TABLE note ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY`);
  await project.restore((await project.backup()).backup.id, 'copy');
  expect(await notesIn(project, 'copy')).toEqual([]);
  expect(
    await project.sql('ALTER TABLE note NO FORCE ROW LEVEL SECURITY; SELECT id FROM note', 'copy'),
  ).toHaveLength(2);
});

test.concurrent('all tables are of one instant, however they are written to meanwhile', async () => {
  const project = await newProject();
  await project.sql(
    'CREATE TABLE debit AS SELECT generate_series(1, 50000) AS n; CREATE TABLE credit AS TABLE debit',
  );
  let writing = true;
  const writer = (async () => {
    while (writing) await project.sql('INSERT INTO debit VALUES (1); INSERT INTO credit VALUES (1)');
  })();
  const { backup } = await project.backup();
  await project.branch('branch');
  writing = false;
  await writer;

  await project.restore(backup.id, 'restored');
  for (const environment of ['branch', 'restored']) {
    const balance = 'SELECT (SELECT count(*) FROM debit) - (SELECT count(*) FROM credit) AS balance';
    expect(await project.sql(balance, environment)).toEqual([{ balance: '0' }]);
  }
});

test.concurrent("a damaged backup, or another project's, is refused before anything changes", async () => {
  const project = await newProject();
  await project.sql(BASE);
  const { backup } = await project.backup();
  expect(await (await newProject()).restore(backup.id)).toMatchObject(refused('no backup'));

  const file = join(sharedBraid().dataFolder, 'blobs', 'backups', `${backup.id}.gz`);
  const bytes = await readFile(file);
  bytes[bytes.length >> 1] ^= 1;
  await writeFile(file, bytes);
  expect(await project.restore(backup.id)).toMatchObject(refused('damaged'));
  expect(await project.restore(backup.id, 'fresh')).toMatchObject(refused('damaged'));
  expect(
    [await project.backups(), await project.environments(), await notesIn(project)].map(
      ({ length }) => length,
    ),
  ).toEqual([1, 1, 2]);
});

test.concurrent('a restore fires no webhook, and webhooks work after it', async () => {
  const project = await newProject();
  await project.sql(BASE);
  const { backup } = await project.backup();
  const receiver = await startReceiver();
  const webhook = {
    projectId: project.projectId,
    environment: 'master',
    table: 'note',
    events: ['INSERT'],
    url: receiver.url,
    secret: 's',
  };
  await project.rest('POST', '/api/rest/_webhooks', webhook);
  await project.restore(backup.id);
  await project.sql('INSERT INTO note DEFAULT VALUES');
  await eventually(() =>
    expect(receiver.received.map(({ body }) => JSON.parse(body).record.id)).toEqual([3]),
  );
  receiver.close();
});
