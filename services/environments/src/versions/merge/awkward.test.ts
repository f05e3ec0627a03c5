import { branched, expectFaithfulMerge, schemaOf } from './merge.fixture.js';

const PAIR = `CREATE TABLE a (id int PRIMARY KEY, name text, zone int); CREATE TABLE b (id int PRIMARY KEY, a_id int REFERENCES a, name text);
  INSERT INTO a VALUES (1, 'x', 2); INSERT INTO b VALUES (1, 1, 'y');`;

/** Each is [what it is, the base, and the branch's scripts]. */
const cases = [
  [
    'renames under views with CTEs, unions, USING, subqueries and windows',
    `${PAIR} CREATE VIEW v1 AS WITH c AS (SELECT id, name FROM a) SELECT c.name, (SELECT max(b.name) FROM b WHERE b.a_id = c.id) FROM c;
     CREATE VIEW v2 AS SELECT name FROM a UNION SELECT name FROM b ORDER BY 1;
     CREATE VIEW v3 AS SELECT id, a.name, now()::timestamp with time zone AS at, zone FROM a JOIN b USING (id);
     CREATE VIEW v4 AS SELECT DISTINCT ON (s.name) s.name, rank() OVER (ORDER BY l.id) FROM (SELECT id, name FROM a) s, LATERAL (SELECT id FROM b WHERE a_id = s.id) l;
     CREATE VIEW v5 AS SELECT to_json(a.*) AS whole, extract(year FROM now()) + zone AS year FROM a WHERE id IN (SELECT id FROM b)`,
    'ALTER TABLE a RENAME name TO title; ALTER TABLE a RENAME id TO a_id; ALTER TABLE a RENAME zone TO area; ALTER TABLE b RENAME TO c',
  ],
  [
    'a key that changes type under its foreign key',
    PAIR,
    `ALTER TABLE b DROP CONSTRAINT b_a_id_fkey; ALTER TABLE a ALTER id TYPE text; ALTER TABLE b ALTER a_id TYPE text;
     ALTER TABLE b ADD FOREIGN KEY (a_id) REFERENCES a`,
  ],
  [
    'serial to bigserial',
    'CREATE TABLE a (id serial)',
    'ALTER TABLE a ALTER id TYPE bigint; ALTER SEQUENCE a_id_seq AS bigint',
  ],
  [
    'a wider identity',
    'CREATE TABLE a (id int GENERATED ALWAYS AS IDENTITY (MAXVALUE 99))',
    'ALTER TABLE a ALTER id TYPE bigint, ALTER id SET NO MAXVALUE',
  ],
  [
    'an index that becomes a constraint',
    `${PAIR} CREATE UNIQUE INDEX one ON a (name)`,
    'ALTER TABLE a ADD CONSTRAINT one UNIQUE USING INDEX one',
  ],
  [
    'another primary key',
    PAIR,
    'ALTER TABLE b DROP CONSTRAINT b_pkey, ADD PRIMARY KEY (name), ALTER id DROP NOT NULL',
  ],
  [
    'a check that old rows break',
    `${PAIR} ALTER TABLE a ADD CHECK (zone > 5) NOT VALID`,
    'ALTER TABLE a ADD CHECK (zone > 9) NOT VALID',
  ],
  [
    'a new label in a check, an index and a view',
    "CREATE TYPE e AS ENUM ('a'); CREATE DOMAIN d AS e; CREATE TABLE t (e e, d d, many e[]); INSERT INTO t VALUES ('a', 'a', '{a}')",
    "ALTER TYPE e ADD VALUE 'b'",
    "ALTER TABLE t ADD CHECK (e <> 'b'); CREATE INDEX ON t (e) WHERE e = 'b'; CREATE VIEW v AS SELECT * FROM t WHERE many && '{b}'",
  ],
  [
    'an enum that is replaced by one made beside it',
    "CREATE TYPE e AS ENUM ('a', 'b'); CREATE TABLE t (e e DEFAULT 'a'); INSERT INTO t DEFAULT VALUES",
    "CREATE TYPE e2 AS ENUM ('a', 'c')",
    "ALTER TABLE t ALTER e DROP DEFAULT, ALTER e TYPE e2 USING e::text::e2, ALTER e SET DEFAULT 'c'; DROP TYPE e",
    'ALTER TYPE e2 RENAME TO e',
  ],
  [
    'a domain over another type',
    'CREATE DOMAIN d AS int CHECK (VALUE > 0); CREATE TABLE t (d d); INSERT INTO t VALUES (1)',
    'ALTER TABLE t ALTER d TYPE bigint; DROP DOMAIN d; CREATE DOMAIN d AS bigint CHECK (VALUE > 0); ALTER TABLE t ALTER d TYPE d',
  ],
  [
    "a function's result, under a view and a default, and one of two overloads",
    `CREATE FUNCTION f(int) RETURNS int RETURN 1; CREATE FUNCTION f(text) RETURNS int RETURN 2;
     CREATE TABLE t (n bigint DEFAULT f(1)); CREATE VIEW v AS SELECT f(1) AS one, f('x') AS two`,
    `DROP FUNCTION f(int) CASCADE; CREATE FUNCTION f(int) RETURNS bigint RETURN 1; ALTER TABLE t ALTER n SET DEFAULT f(1);
     CREATE VIEW v AS SELECT f(1) AS one, f('x') AS two`,
    'ALTER FUNCTION f(text) RENAME TO g',
  ],
  [
    'functions that know their schema, and a default that reads its own table',
    'SELECT',
    `CREATE TABLE t (n bigint); CREATE FUNCTION next_n() RETURNS bigint BEGIN ATOMIC SELECT count(n) FROM t; END; ALTER TABLE t ALTER n SET DEFAULT next_n();
     CREATE FUNCTION rows_of(t t) RETURNS TABLE (n bigint) LANGUAGE sql SECURITY DEFINER AS 'SELECT n FROM t'`,
  ],
  [
    'partitions in two levels, with keys to them and triggers on them',
    "CREATE TABLE p (id int, k text, PRIMARY KEY (id, k)) PARTITION BY LIST (k); CREATE TABLE p_a PARTITION OF p FOR VALUES IN ('a'); INSERT INTO p VALUES (1, 'a')",
    `CREATE TABLE p_b PARTITION OF p FOR VALUES IN ('b') PARTITION BY HASH (id); CREATE TABLE p_b0 PARTITION OF p_b FOR VALUES WITH (MODULUS 1, REMAINDER 0);
     CREATE TABLE r (id int, k text, FOREIGN KEY (id, k) REFERENCES p); ALTER TABLE p ADD n serial, ADD CHECK (id > 0);
     CREATE TRIGGER quiet BEFORE UPDATE ON p FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger(); DROP TABLE p_a CASCADE`,
  ],
  [
    'a trigger on a view that is rebuilt',
    `${PAIR} CREATE VIEW v AS SELECT id, zone FROM a; COMMENT ON VIEW v IS 'kept'; CREATE FUNCTION t() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
     CREATE TRIGGER t INSTEAD OF INSERT ON v FOR EACH ROW EXECUTE FUNCTION t()`,
    `DROP VIEW v; ALTER TABLE a ALTER zone TYPE bigint; CREATE VIEW v AS SELECT id, zone FROM a; COMMENT ON VIEW v IS 'kept';
     CREATE TRIGGER t INSTEAD OF INSERT ON v FOR EACH ROW EXECUTE FUNCTION t()`,
  ],
  [
    'names of types, keywords and prototypes',
    'CREATE TABLE "text" ("text" text, "__proto__" int, "FROM" int, "ü ; \'" int); CREATE TABLE "constructor" ()',
    `CREATE INDEX "USING" ON "text" ("FROM", lower("text")); ALTER TABLE "text" RENAME TO "order"; ALTER TABLE "order" ADD CHECK ("ü ; '" > "__proto__");
     CREATE SEQUENCE "it's"; ALTER TABLE "constructor" ADD n int DEFAULT nextval('"it''s"'); COMMENT ON TABLE "order" IS E'back\\\\slash $& $$'`,
  ],
  [
    'a table that is replaced by a view of its name',
    PAIR,
    'ALTER TABLE a RENAME TO a_rows; CREATE VIEW a AS SELECT id FROM a_rows',
  ],
  [
    'extension types, operator classes and a collation',
    PAIR,
    'ALTER TABLE a ALTER name TYPE citext, ADD path ltree; ALTER TABLE b ALTER name TYPE text COLLATE "C"; CREATE INDEX ON b USING gin (name gin_trgm_ops)',
  ],
  [
    'a sequence that outlives its column, and a policy for the role itself',
    'CREATE TABLE t (id serial, n int)',
    'ALTER SEQUENCE t_id_seq OWNED BY t.n; ALTER TABLE t DROP id; CREATE POLICY mine ON t TO CURRENT_USER USING (true)',
  ],
];

test.concurrent.each(cases)('%s', async (_name, base, ...changes) => {
  const project = await branched(base, ...changes.filter((change) => typeof change === 'string'));
  await expectFaithfulMerge(project);
  await project.branch('copy');
  expect(await schemaOf(project, 'copy')).toEqual(await schemaOf(project, 'master'));
});

test.concurrent("a merged function's search path is the target's own schema", async () => {
  const project = await branched(
    'CREATE TABLE t (n int); INSERT INTO t VALUES (1)',
    `DELETE FROM t; DO $$ BEGIN EXECUTE format('CREATE FUNCTION total() RETURNS bigint SET search_path = %1$I LANGUAGE sql AS ''SELECT count(*) FROM %1$I.t''', current_schema()); END $$`,
  );
  await project.merge('feature');
  expect(await project.sql('SELECT total()')).toEqual([{ total: '1' }]);
});
