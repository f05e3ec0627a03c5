import { branched, expectFaithfulMerge, schemaOf, summaryOf } from './merge.fixture.js';

const EVERYTHING = `
  CREATE TYPE mood AS ENUM ('calm', 'busy');
  CREATE TYPE spot AS (x int, y int);
  CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
  CREATE DOMAIN code AS varchar(8) DEFAULT 'none' CONSTRAINT code_filled CHECK (VALUE <> '');
  CREATE SEQUENCE ticket START 100 INCREMENT 5;
  CREATE FUNCTION twice(n int) RETURNS int LANGUAGE sql IMMUTABLE RETURN n * 2;
  CREATE TABLE shop (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name text COLLATE "C" NOT NULL UNIQUE, mood mood DEFAULT 'calm', moods mood[],
    code code, codes code[], at spot, nick text COLLATE loose, size int CHECK (twice(size) > 0), area int GENERATED ALWAYS AS (size * size) STORED,
    state varchar(9) CHECK (state IN ('open', 'shut'))) WITH (fillfactor = 90);
  CREATE TABLE visit (
    id bigserial PRIMARY KEY, shop_id int REFERENCES shop ON DELETE CASCADE, ticket int DEFAULT nextval('ticket'), during int4range, tags jsonb,
    EXCLUDE USING gist (shop_id WITH =, during WITH &&));
  CREATE TABLE sale (id int, day date, amount numeric(6, 2), PRIMARY KEY (id, day)) PARTITION BY RANGE (day);
  CREATE TABLE sale_old PARTITION OF sale FOR VALUES FROM (MINVALUE) TO ('2030-01-01');
  CREATE TABLE sale_new PARTITION OF sale DEFAULT;
  CREATE INDEX ON sale (amount); CREATE INDEX only_old ON sale_old (day, amount);
  CREATE INDEX by_tags ON visit USING gin (tags); CREATE UNIQUE INDEX by_name ON shop (lower(name)) INCLUDE (size) WHERE size > 1;
  CREATE VIEW calm_shop WITH (security_barrier) AS SELECT id, name, size FROM shop WHERE mood = 'calm' WITH CHECK OPTION;
  CREATE VIEW traffic AS SELECT s.id, s.name, count(v.id) AS visits FROM shop s LEFT JOIN visit v ON v.shop_id = s.id GROUP BY s.id;
  CREATE MATERIALIZED VIEW top AS SELECT name, visits FROM traffic; CREATE UNIQUE INDEX ON top (name);
  CREATE FUNCTION shops() RETURNS SETOF shop LANGUAGE sql BEGIN ATOMIC SELECT * FROM shop; END;
  CREATE FUNCTION tidy() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.code := lower(NEW.code); RETURN NEW; END $$;
  CREATE PROCEDURE rest(seconds int DEFAULT 0) LANGUAGE sql AS 'SELECT 1';
  CREATE TRIGGER tidy BEFORE INSERT OR UPDATE OF size ON shop FOR EACH ROW WHEN (NEW.size > 0) EXECUTE FUNCTION tidy();
  CREATE CONSTRAINT TRIGGER late AFTER UPDATE ON shop DEFERRABLE FOR EACH ROW EXECUTE FUNCTION tidy();
  COMMENT ON TABLE shop IS 'It''s a shop'; COMMENT ON COLUMN shop.size IS 'm²'; COMMENT ON FUNCTION twice IS 'Doubles';
  INSERT INTO shop (name, moods, codes, at, size, state) VALUES ('Corner', '{busy}', '{a}', (1, 2), 3, 'open');
  INSERT INTO visit (shop_id) VALUES (1); INSERT INTO sale VALUES (1, '2020-01-01', 1.5), (2, '2040-01-01', 2.5);
  REFRESH MATERIALIZED VIEW top;
  ALTER TABLE visit ENABLE ROW LEVEL SECURITY;
  CREATE POLICY big ON visit AS RESTRICTIVE USING (EXISTS (SELECT FROM shop WHERE shop.id = shop_id AND size > 1));`;

test.concurrent('a branch is the same as its source, and has nothing to merge', async () => {
  const project = await branched(EVERYTHING);
  expect(await schemaOf(project, 'feature')).toEqual(await schemaOf(project, 'master'));
  expect(summaryOf(await project.diff('feature'))).toEqual([]);
  const probe =
    "SELECT *, nextval('ticket') AS ticket, (SELECT visits FROM top), (SELECT sum(amount) FROM sale) FROM shop";
  expect(await project.sql(probe, 'feature')).toEqual(await project.sql(probe));
});

test.concurrent('every kind of object is created by a merge', async () => {
  const project = await branched('SELECT', EVERYTHING);
  expect((await project.diff('feature')).changes.every((change) => change.selectedByDefault)).toBe(true);
  await expectFaithfulMerge(project);
});

test.concurrent('every kind of object is dropped by a merge', async () => {
  const project = await branched(
    EVERYTHING,
    `DROP TABLE shop, visit, sale CASCADE; DROP TYPE mood, spot; DROP DOMAIN code; DROP COLLATION loose; DROP SEQUENCE ticket;
     DROP FUNCTION twice, tidy; DROP PROCEDURE rest`,
  );
  expect((await project.diff('feature')).changes.every((change) => change.isBreaking)).toBe(true);
  await expectFaithfulMerge(project);
});

test.concurrent('every kind of object is renamed, and what names it does not count as changed', async () => {
  const project = await branched(
    EVERYTHING,
    `ALTER TABLE shop RENAME TO store; ALTER TABLE store RENAME size TO "Floor Size"; ALTER TABLE store RENAME name TO title;
     ALTER TABLE store RENAME id TO store_id; ALTER TABLE visit RENAME shop_id TO store_id; ALTER TABLE sale RENAME day TO sold_on;
     ALTER TYPE mood RENAME TO temper; ALTER TYPE temper RENAME VALUE 'calm' TO 'quiet'; ALTER DOMAIN code RENAME TO short;
     ALTER DOMAIN short RENAME CONSTRAINT code_filled TO filled; ALTER SEQUENCE ticket RENAME TO queue; ALTER FUNCTION twice RENAME TO doubled;
     ALTER VIEW traffic RENAME TO footfall; ALTER MATERIALIZED VIEW top RENAME TO best; ALTER INDEX by_tags RENAME TO tagged;
     ALTER TRIGGER tidy ON store RENAME TO neat; ALTER POLICY big ON visit RENAME TO large; ALTER TABLE sale_old RENAME TO sale_past;
     ALTER TABLE store RENAME CONSTRAINT shop_pkey TO store_pkey; ALTER TYPE spot RENAME TO place; ALTER COLLATION loose RENAME TO lax`,
  );
  expect(summaryOf(await project.diff('feature')).filter((line) => !line.includes('_RENAMED'))).toEqual([]);
  await expectFaithfulMerge(project);
  expect(await project.sql('SELECT title, mood, area FROM store')).toEqual([
    { title: 'Corner', mood: 'quiet', area: 9 },
  ]);
});

test.concurrent('every kind of object is altered', async () => {
  const project = await branched(
    EVERYTHING,
    `ALTER TYPE mood ADD VALUE 'new' BEFORE 'busy'`,
    `ALTER TABLE shop ALTER mood SET DEFAULT 'new', ALTER state SET NOT NULL, ALTER id SET GENERATED BY DEFAULT SET INCREMENT 2,
       ALTER area DROP EXPRESSION, SET (fillfactor = 70);
     ALTER DOMAIN code SET DEFAULT 'n/a'; ALTER DOMAIN code DROP CONSTRAINT code_filled; ALTER SEQUENCE ticket INCREMENT 7 MAXVALUE 9000;
     CREATE OR REPLACE FUNCTION twice(n int) RETURNS int LANGUAGE sql IMMUTABLE RETURN n + n;
     CREATE OR REPLACE VIEW traffic AS SELECT s.id, s.name, count(v.id) AS visits, 1 AS one FROM shop s LEFT JOIN visit v ON v.shop_id = s.id GROUP BY s.id;
     ALTER VIEW calm_shop SET (security_invoker = true); ALTER TABLE shop DISABLE TRIGGER tidy; ALTER POLICY big ON visit USING (id > 0);
     ALTER TABLE visit FORCE ROW LEVEL SECURITY, ALTER tags TYPE jsonb, SET UNLOGGED; ALTER TABLE sale ALTER amount TYPE numeric(9, 3);
     COMMENT ON TABLE shop IS NULL; COMMENT ON INDEX by_tags IS 'Tags'; COMMENT ON TYPE mood IS 'Moods'; COMMENT ON CONSTRAINT shop_pkey ON shop IS 'Key'`,
  );
  await expectFaithfulMerge(project);
  expect(
    await project.sql("SELECT moods::text, nextval('ticket') AS ticket, (SELECT visits FROM top) FROM shop"),
  ).toEqual([{ moods: '{busy}', ticket: '107', visits: '1' }]);
});

test.concurrent('partitions are detached, attached and given new bounds, and keep their rows', async () => {
  const project = await branched(
    `${EVERYTHING} CREATE TABLE late_sale (id int NOT NULL, day date NOT NULL, amount numeric(6, 2)); INSERT INTO late_sale VALUES (3, '2050-01-01', 4)`,
    `ALTER TABLE sale DETACH PARTITION sale_new; ALTER TABLE sale ATTACH PARTITION late_sale FOR VALUES FROM ('2045-01-01') TO (MAXVALUE);
     ALTER TABLE sale DETACH PARTITION sale_old; ALTER TABLE sale ATTACH PARTITION sale_old FOR VALUES FROM (MINVALUE) TO ('2035-01-01')`,
  );
  await expectFaithfulMerge(project);
  expect(
    await project.sql(
      'SELECT array_agg(id ORDER BY id) AS ids, (SELECT id FROM sale_new) AS detached FROM sale',
    ),
  ).toEqual([{ ids: [1, 3], detached: 2 }]);
});

test.concurrent('names can be swapped', async () => {
  const project = await branched(
    "CREATE TABLE pair (a text, b text); INSERT INTO pair VALUES ('first', 'second')",
    'ALTER TABLE pair RENAME a TO x; ALTER TABLE pair RENAME b TO a; ALTER TABLE pair RENAME x TO b',
  );
  await expectFaithfulMerge(project);
  expect(await project.sql('SELECT a, b FROM pair')).toEqual([{ a: 'second', b: 'first' }]);
});

test.concurrent('a column that is dropped and added under its old name is a drop and an add', async () => {
  const project = await branched(
    "CREATE TABLE note (body text); INSERT INTO note VALUES ('old')",
    'ALTER TABLE note DROP body, ADD body text',
  );
  expect(summaryOf(await project.diff('feature'))).toEqual([
    'COLUMN_ADDED note.body',
    'COLUMN_DROPPED note.body',
  ]);
  expect(await project.merge('feature')).toMatchObject({ success: true, changesApplied: 0 });
  expect(await project.sql('SELECT body FROM note')).toEqual([{ body: 'old' }]);
});

test.concurrent(
  'identity becomes serial, and the counter carries on past rows that were deleted',
  async () => {
    const project = await branched(
      'CREATE TABLE lot (id int GENERATED ALWAYS AS IDENTITY); INSERT INTO lot SELECT FROM generate_series(1, 5); DELETE FROM lot WHERE id > 2',
      "ALTER TABLE lot ALTER id DROP IDENTITY; CREATE SEQUENCE lot_id_seq OWNED BY lot.id; ALTER TABLE lot ALTER id SET DEFAULT nextval('lot_id_seq')",
    );
    await expectFaithfulMerge(project);
    expect(await project.sql('INSERT INTO lot DEFAULT VALUES RETURNING id')).toEqual([{ id: 6 }]);
  },
);

test.concurrent('what cannot be carried is named, and the rest merges', async () => {
  const project = await branched(
    'CREATE TABLE note (id int); CREATE TYPE spot AS (x int)',
    `CREATE RULE keep AS ON DELETE TO note DO INSTEAD NOTHING; CREATE AGGREGATE total (int) (sfunc = int4pl, stype = int);
     CREATE TABLE memo () INHERITS (note); ALTER TYPE spot ADD ATTRIBUTE y int`,
  );
  expect((await project.diff('feature')).unsupported).toEqual([
    'aggregate total(integer)',
    'inheritance of memo from note',
    'rule keep on note',
    'type spot',
  ]);
  expect(await project.merge('feature')).toMatchObject({ success: true, changesApplied: 1 });
  expect((await project.branch('copy', 'FULL', 'feature')).message).toContain('rule keep on note');
  expect((await project.diff('copy', 'feature')).unsupported).toEqual([]);
  const { backup } = await project.backup('feature');
  expect((await project.restore(backup.id, 'feature')).message).toContain('inheritance of memo from note');
});

test.concurrent(
  'an environment that holds only a sequence branches and restores with its counter',
  async () => {
    const project = await branched("CREATE SEQUENCE ticket; SELECT setval('ticket', 41)");
    await project.restore((await project.backup()).backup.id, 'restored');
    for (const name of ['feature', 'restored'])
      expect(await project.sql("SELECT nextval('ticket')::int AS next", name)).toEqual([{ next: 42 }]);
  },
);

test.concurrent(
  'composite and range types come after what they are made of, and follow its renames',
  async () => {
    const project = await branched(
      'CREATE TABLE note (id int)',
      `CREATE TYPE mood AS ENUM ('calm', 'wild'); CREATE FUNCTION is_level(n int) RETURNS boolean LANGUAGE sql RETURN n > 0;
     CREATE DOMAIN level AS int CHECK (is_level(VALUE)); CREATE TABLE spot (x int);
     CREATE TYPE moods AS RANGE (SUBTYPE = mood); CREATE TYPE state AS (mood mood, past mood[], level level, at spot, span moods);
     CREATE TYPE day AS (state state); CREATE DOMAIN good_day AS day; ALTER TABLE note ADD day good_day;
     CREATE VIEW states AS SELECT NULL::state AS state; CREATE TYPE report AS (latest states)`,
    );
    const { changes } = await project.diff('feature');
    const named = (name) => changes.find(({ objectName }) => objectName === name);
    expect(named('state').dependsOn.sort()).toEqual(
      ['mood', 'level', 'spot', 'moods'].map((name) => named(name).id).sort(),
    );
    await expectFaithfulMerge(project);
    expect(await project.branch('copy')).toMatchObject({ success: true });

    await project.sql('ALTER TYPE mood RENAME TO temper', 'feature');
    expect((await project.diff('feature')).unsupported).toEqual([]);
    await expectFaithfulMerge(project);
  },
);
