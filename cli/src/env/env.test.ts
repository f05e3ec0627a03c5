import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, newProject, spawnBraid, temporaryFolder } from '@braid/testing';

async function cliFor(base) {
  const project = await newProject();
  await project.sql(base);
  const env = async (args, settings) => {
    const command = spawnBraid({
      args: ['env', ...args, '--project', project.projectId],
      env: { BRAID_URL: project.url, ...settings },
    });
    return { code: await command.exited, output: command.output() };
  };
  return { project, env, json: async (...args) => JSON.parse((await env([...args, '--json'])).output) };
}

test.concurrent('from a branch to a merge and back again', async () => {
  const { project, env, json } = await cliFor(
    "CREATE TABLE book (id int, note text); INSERT INTO book VALUES (1, 'keep')",
  );
  expect(await env(['branch', 'next', '--full'])).toEqual({
    code: 0,
    output: 'Branched next from master.\n',
  });
  expect((await env(['list'])).output).toMatch(/^master +active.*\n {2}next +active +FULL/m);
  await env([
    'sql',
    'next',
    "ALTER TABLE book DROP note, ADD isbn text; CREATE INDEX by_id ON book (id); CREATE TYPE size AS ENUM ('s')",
  ]);

  const diff = await env(['diff', 'next', '--exit-code'], { FORCE_COLOR: '1' });
  expect(diff.code).toBe(5);
  expect(diff.output).toMatch(/Table book[^]*Other objects[^]*ENUM_CREATED size/);
  expect(diff.output).toContain('[ ] \x1b[31mCOLUMN_DROPPED book.note (breaking, data loss)');
  expect(diff.output).toContain('[x] \x1b[33mINDEX_CREATED by_id (long lock)');

  expect(await json('merge', 'next', '--table', 'book')).toMatchObject({ success: true, changesApplied: 2 });
  const { backupId } = await json('merge', 'next', '--all');
  expect(await json('history')).toMatchObject([
    { backupId, appliedBy: { username: 'admin' } },
    { status: 'succeeded' },
  ]);
  expect(await env(['restore', backupId, 'master'])).toMatchObject({ code: 0 });
  expect(await project.sql('SELECT note FROM book')).toEqual([{ note: 'keep' }]);
  const { backup } = await json('backup', '--label', 'Friday');
  expect((await env(['backup', '--list'])).output).toMatch(
    new RegExp(`${backup.id}.*manual +completed +Friday`),
  );
});

test.concurrent('each kind of failure has its exit code', async () => {
  const { project, env, json } = await cliFor('CREATE TABLE book (pages int)');
  await project.branch('next');
  await project.sql('ALTER TABLE book ALTER pages SET DEFAULT 1, ADD isbn text', 'next');
  await project.sql('ALTER TABLE book ALTER pages SET DEFAULT 2');

  expect(await env(['branch', 'next'])).toMatchObject({
    code: 1,
    output: expect.stringContaining('already'),
  });
  expect(await env(['sql', 'master', 'SELEC'])).toMatchObject({
    code: 1,
    output: expect.stringContaining('syntax error'),
  });
  expect(await env(['merge'])).toMatchObject({ code: 2 });
  expect(await env(['list'], { BRAID_URL: `http://127.0.0.1:${await freePort()}` })).toMatchObject({
    code: 3,
  });
  expect(await env(['list'], { BRAID_ADMIN_KEY: 'wrong' })).toMatchObject({ code: 3 });
  expect(await env(['merge', 'next'])).toMatchObject({
    code: 4,
    output: expect.stringContaining('conflict in book.pages'),
  });
  expect(await json('merge', 'next', '--keep-target')).toMatchObject({ success: true, changesApplied: 1 });
});

test.concurrent('a SQL file is read in its encoding, and rows cannot steer the terminal', async () => {
  const { env, json } = await cliFor('SELECT');
  const folder = temporaryFolder();
  const file = join(folder, 'script.sql');
  const expected = { rows: [{ price: '5 €' }], rowCount: 1 };
  writeFileSync(file, "\ufeffSELECT '5 €' AS price", 'utf16le');
  expect(await json('sql', 'master', '--file', file)).toEqual(expected);

  writeFileSync(file, "SELECT\n'5 \x80' AS price", 'latin1');
  expect(await env(['sql', 'master', '--file', file])).toMatchObject({
    code: 2,
    output: expect.stringMatching(/Line 2.*--encoding/),
  });
  expect(await json('sql', 'master', '--file', file, '--encoding', 'windows-1252')).toEqual(expected);
  expect((await env(['sql', 'master', "SELECT E'\\x1b[2J' AS text"])).output).toBe(
    'text\n\\x1b[2J\n(1 row)\n',
  );
  rmSync(folder, { recursive: true });
});

test.concurrent('what widens access is shown with both rules, and JSON keeps its digits', async () => {
  const { project, env, json } = await cliFor('CREATE TABLE book (id int)');
  await project.branch('next');
  await project.policy('book', 'anonymous', ['DELETE'], { environmentName: 'next' });
  const rules = /Old rule: no access\n +New rule: every row; every column/;
  expect((await env(['diff', 'next'])).output).toMatch(rules);
  expect((await env(['merge', 'next', '--yes'])).output).toMatch(
    /Left out, unless you add --include change_\w+: book.DELETE/,
  );
  const { backupId } = await json('merge', 'next', '--all');
  expect((await env(['restore', backupId, 'master', '--dry-run'])).output).toMatch(
    /Nothing was changed[^]*New rule: no access/,
  );
  expect((await env(['sql', 'master', `SELECT '[812345678901234567]'::jsonb`])).output).toContain(
    '[812345678901234567]',
  );
});
