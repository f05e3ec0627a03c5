import { eventually, startReceiver } from '@braid/testing';
import { branched, mergeAll, schemaOf, summaryOf } from './merge.fixture.js';

const BASE =
  "CREATE TABLE book (id serial PRIMARY KEY, title text, note text); INSERT INTO book (title) VALUES ('Emma'), (NULL)";
const refused = (text) => ({ success: false, message: expect.stringContaining(text) });
const statusOf = async (project) => (await project.environments())[0].status;

test.concurrent('breaking changes, and what depends on them, are not selected by default', async () => {
  const project = await branched(
    BASE,
    'ALTER TABLE book DROP note, ADD isbn text, ADD copy uuid DEFAULT gen_random_uuid(); ALTER TABLE book ADD note int; CREATE INDEX ON book (note)',
  );
  const { changes } = await project.diff('feature');
  expect(
    changes.map((each) => [
      each.changeType,
      each.objectName,
      each.table,
      each.isBreaking,
      each.selectedByDefault,
      each.hazards,
    ]),
  ).toEqual([
    ['COLUMN_DROPPED', 'book.note', 'book', true, false, ['data loss']],
    ['COLUMN_ADDED', 'book.isbn', 'book', false, true, []],
    ['COLUMN_ADDED', 'book.copy', 'book', false, true, ['table rewrite', 'long lock']],
    ['COLUMN_ADDED', 'book.note', 'book', false, false, []],
    ['INDEX_CREATED', 'book_note_idx', 'book', false, false, ['long lock']],
  ]);
  expect(await project.merge('feature', { changeIds: [changes[4].id] })).toMatchObject(
    refused(`COLUMN_ADDED book.note (${changes[3].id})`),
  );
  expect(await project.merge('feature', { changeIds: ['made-up'] })).toMatchObject(
    refused('"made-up" is no change'),
  );
  expect(await project.merge('feature')).toMatchObject({ success: true, changesApplied: 2 });
});

test.concurrent('a fingerprint goes stale when either side changes, but not when rows do', async () => {
  const project = await branched(BASE, 'ALTER TABLE book ADD isbn text');
  for (const environment of ['feature', 'master']) {
    const { fingerprint } = await project.diff('feature');
    await project.sql(`ALTER TABLE book ADD ${environment} int`, environment);
    expect(await project.merge('feature', { fingerprint })).toMatchObject(refused('fingerprint is stale'));
  }
  const { fingerprint } = await project.diff('feature');
  await project.sql('DELETE FROM book');
  expect(await project.merge('feature', { fingerprint })).toMatchObject({ success: true });
});

test.concurrent('a dry run tries the real rows, and leaves no trace, not even in a counter', async () => {
  const project = await branched(BASE, "ALTER TABLE book ADD serial int DEFAULT nextval('book_id_seq')");
  const before = await schemaOf(project, 'master');
  expect(await project.merge('feature', { dryRun: true })).toMatchObject({
    success: true,
    migrationId: null,
    backupId: null,
  });
  await project.sql('DELETE FROM book; ALTER TABLE book ALTER title SET NOT NULL', 'feature');
  expect(await project.merge('feature', { dryRun: true })).toMatchObject({
    ...refused('book.title'),
    failedChangeIndex: 0,
  });

  expect([await schemaOf(project, 'master'), await project.history(), await project.backups()]).toEqual([
    before,
    [],
    [],
  ]);
  expect(await project.sql("SELECT nextval('book_id_seq') AS id")).toEqual([{ id: '3' }]);
});

test.concurrent('a failed merge is rolled back whole, and the history says which change failed', async () => {
  const project = await branched(
    BASE,
    'DELETE FROM book; CREATE TABLE shelf (); ALTER TABLE book ALTER title SET NOT NULL',
  );
  const before = await schemaOf(project, 'master');
  const result = await project.merge('feature');
  expect(result).toMatchObject({ ...refused('null values'), changesApplied: 0 });

  const [migration] = await project.history('master');
  expect(migration).toMatchObject({
    id: result.migrationId,
    status: 'failed',
    backupId: result.backupId,
    failedChangeIndex: 1,
  });
  expect(migration.changes[1].objectName).toBe('book.title');
  expect([await schemaOf(project, 'master'), await statusOf(project)]).toEqual([before, 'active']);
  expect(await project.backups()).toMatchObject([{ status: 'completed' }]);
});

test.concurrent('a result that is not what the plan promised is never committed', async () => {
  const project = await branched(
    BASE,
    `DELETE FROM book; CREATE FUNCTION sly() RETURNS int LANGUAGE plpgsql AS $$ BEGIN CREATE TABLE IF NOT EXISTS stowaway (); RETURN 1; END $$;
     ALTER TABLE book ADD extra int DEFAULT sly()`,
  );
  expect(await project.merge('feature')).toMatchObject(refused('table stowaway was not planned'));
  expect(await project.sql("SELECT to_regclass('stowaway') AS found")).toEqual([{ found: null }]);
});

test.concurrent(
  'while a merge waits for a table, it locks the environment and lets reads through',
  async () => {
    const project = await branched(
      `${BASE}; CREATE TABLE gate (open bool)`,
      'ALTER TABLE book ADD isbn text',
    );
    await project.sql(
      'CREATE FUNCTION gate_opens() RETURNS void LANGUAGE plpgsql AS $$ BEGIN WHILE NOT EXISTS (SELECT FROM gate) LOOP PERFORM pg_sleep(0.05); END LOOP; END $$',
    );
    const slowReader = project.sql('SELECT count(*) FROM book; SELECT gate_opens()');
    await eventually(async () =>
      expect(await project.sql("SELECT FROM pg_locks WHERE relation = 'book'::regclass")).toHaveLength(1),
    );
    const merge = project.merge('feature');
    await eventually(async () => expect((await project.history())[0]?.backupId).toBeTruthy());

    expect(await statusOf(project)).toBe('merging');
    expect(await project.merge('feature')).toMatchObject(refused('locked'));
    expect(await project.branch('late')).toMatchObject(refused('locked'));
    for (const edit of ['CREATE TABLE late ()', 'SELECT 1 AS one INTO late']) {
      await expect(project.sql(edit)).rejects.toMatchObject({ code: 'ENVIRONMENT_LOCKED' });
    }
    expect(await project.graphql('{ bookRows { count } }')).toEqual({ bookRows: { count: 2 } });
    expect(await project.sql('SELECT count(*)::int FROM book')).toEqual([{ count: 2 }]);
    expect(summaryOf(await project.diff('feature'))).toEqual(['COLUMN_ADDED book.isbn']);

    await project.sql('INSERT INTO gate VALUES (true)');
    await slowReader;
    expect(await merge).toMatchObject({ success: true });
    expect(await statusOf(project)).toBe('active');
  },
);

test.concurrent(
  'a webhook is no part of the diff, and follows its table through a merged rename',
  async () => {
    const project = await branched(
      BASE,
      'ALTER TABLE book RENAME TO volume; ALTER TABLE volume ALTER id TYPE bigint',
    );
    const receiver = await startReceiver();
    const webhook = {
      projectId: project.projectId,
      environment: 'master',
      table: 'book',
      events: ['INSERT'],
      url: receiver.url,
      secret: 's',
    };
    await project.rest('POST', '/api/rest/_webhooks', webhook);
    expect(summaryOf(await project.diff('master', 'feature'))).toEqual([]);
    expect(await mergeAll(project, 'feature')).toMatchObject({ success: true });

    await project.sql('INSERT INTO volume DEFAULT VALUES');
    await eventually(() =>
      expect(receiver.received.map(({ body }) => JSON.parse(body).table)).toEqual(['volume']),
    );
    receiver.close();
  },
);
