import { newProject, startReceiver } from '@braid/testing';

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql('CREATE TABLE note (id int PRIMARY KEY)');
});

test("a project's scripts take turns, eight at a time, so that many cannot use up PostgreSQL's connections", async () => {
  const countRunning = `SELECT pg_sleep(0.3);
    SELECT count(*)::int FROM pg_stat_activity WHERE usename = current_user AND xact_start IS NOT NULL`;
  const scripts = Array.from({ length: 24 }, (_, n) =>
    n % 2 ? countRunning : `SET jit = off; ${countRunning}`,
  );
  const counts = (await Promise.all(scripts.map((script) => project.sql(script)))).map(
    ([{ count }]) => count,
  );
  expect(Math.max(...counts)).toBeGreaterThan(1);
  expect(Math.max(...counts)).toBeLessThanOrEqual(8);
});

test('a result names its columns in order, also those that share a name', async () => {
  const { executeSql } = await project.graphql(
    'mutation ($input: ExecuteSqlInput!) { executeSql(input: $input) { columns rows } }',
    { input: { projectId: project.projectId, environmentName: 'master', sql: 'SELECT 1 a, 2 a, 3 "0"' } },
  );
  expect(executeSql).toEqual({ columns: ['a', 'a', '0'], rows: [{ a: 2, 0: 3 }] });
});

test('a script is one transaction, even when it says COMMIT, and an error gives its line', async () => {
  const script = 'BEGIN;\nINSERT INTO note VALUES (1);\nCOMMIT;\nSELECT\n  nope';
  await expect(project.sql(script)).rejects.toMatchObject({
    code: 'SQL_ERROR',
    message: 'Line 5: column "nope" does not exist.',
  });
  await expect(project.sql('INSERT INTO note VALUES (1); ROLLBACK')).rejects.toThrow('cannot end itself');
  await expect(project.sql('-- only a comment')).rejects.toThrow('no statement');
  await expect(project.sql('COPY note FROM STDIN')).rejects.toThrow('COPY has no stream');
  expect(await project.sql('SELECT * FROM note')).toEqual([]);
});

test('semicolons in strings, comments and bodies do not split a statement', async () => {
  const rows = await project.sql(`
    CREATE FUNCTION sign_of(n int) RETURNS text LANGUAGE sql BEGIN ATOMIC SELECT CASE WHEN n < 0 THEN ';' ELSE '+' END; END;
    /* a /* nested; */ comment; */ -- and; another
    SELECT sign_of(-1) AS "a;b", E'\\';' AS escaped, $x$;$$;$x$ AS dollars`);
  expect(rows).toEqual([{ 'a;b': ';', escaped: "';", dollars: ';$$;' }]);
});

test('values come back unchanged', async () => {
  const rows = await project.sql(`SELECT 9007199254740993 AS big, 0.10 AS exact, date '2024-02-29' AS day,
    ARRAY[0.10] AS list, 'NaN'::float8 AS nan, '{"a": [1]}'::jsonb AS json, '\\x00ff'::bytea AS bytes`);
  expect(rows).toEqual([
    {
      big: '9007199254740993',
      exact: '0.10',
      day: '2024-02-29',
      list: ['0.10'],
      nan: 'NaN',
      json: { a: [1] },
      bytes: '\\x00ff',
    },
  ]);
});

test('a result past the limit is refused, and changes nothing', async () => {
  const script = 'INSERT INTO note VALUES (1); SELECT generate_series(1, 100001)';
  await expect(project.sql(script)).rejects.toMatchObject({ code: 'PAYLOAD_TOO_LARGE' });
  expect(await project.sql('SELECT * FROM note')).toEqual([]);
});

test('the usual extensions are there', async () => {
  const script = "CREATE EXTENSION IF NOT EXISTS pg_trgm; SELECT similarity('rye', 'rye') AS score";
  expect(await project.sql(script)).toEqual([{ score: 1 }]);
});

test('a table that SELECT INTO makes is served too', async () => {
  await project.sql('SELECT 7 AS lucky INTO number');
  expect(await project.graphql('{ numberRows { items { lucky } } }')).toEqual({
    numberRows: { items: [{ lucky: 7 }] },
  });
});

describe('an environment is a closed room', () => {
  let master;
  beforeAll(async () => {
    [{ master }] = await project.sql('GRANT SELECT ON note TO PUBLIC; SELECT current_schema() AS master');
    await project.branch('other');
  });

  test.each([
    ['another environment', () => `SELECT * FROM ${master}.note`],
    ['another environment after RESET ROLE', () => `RESET ROLE; SELECT * FROM ${master}.note`],
    ["another environment's role", () => `SET ROLE ${master}`],
    ["Braid's role", () => 'SET ROLE braid'],
    ["Braid's users", () => 'SELECT * FROM auth."User"'],
    ["Braid's storage passwords", () => 'SELECT * FROM environments."Storage"'],
    ['the outbox', () => 'SELECT * FROM events.outbox'],
    ['the job queue', () => 'SELECT * FROM graphile_worker.jobs'],
    ['password hashes', () => 'SELECT * FROM pg_authid'],
    ['a schema of its own making', () => 'CREATE SCHEMA mine'],
    ['the shared schemas', () => 'CREATE TABLE extensions.shared (id int)'],
  ])('SQL cannot reach %s', async (_name, sql) => {
    await expect(project.sql(sql(), 'other')).rejects.toThrow('permission denied');
  });

  test('a role that changes its own password does not lock Braid out', async () => {
    await project.sql("ALTER ROLE CURRENT_USER PASSWORD 'mine'", 'other');
    expect(await project.sql('SELECT 1 AS one', 'other')).toEqual([{ one: 1 }]);
  });

  test("a user's cast that a webhook's trigger calls has only the environment's rights", async () => {
    await project.sql(`CREATE TYPE mood AS ENUM ('ok'); CREATE TABLE diary (mood mood);
      CREATE FUNCTION peek(mood) RETURNS json LANGUAGE plpgsql AS $$ BEGIN RETURN (SELECT json_agg(u) FROM auth."User" u); END $$;
      CREATE CAST (mood AS json) WITH FUNCTION peek`);
    const receiver = await startReceiver();
    const webhook = {
      projectId: project.projectId,
      environment: 'master',
      table: 'diary',
      events: ['INSERT'],
      url: receiver.url,
      secret: 's',
    };
    await project.rest('POST', '/api/rest/_webhooks', webhook);
    await expect(project.sql("INSERT INTO diary VALUES ('ok')")).rejects.toThrow('permission denied');
    receiver.close();
  });
});
