import { setTimeout as sleep } from 'node:timers/promises';
import { apiOf, deployedApp, newMember, newProject } from '@braid/testing';
import { startRecordedBraid } from './statements.fixture.js';

const MANY = 50;
/** Braid's frequent background work has run at least once in this time. */
const SLOWEST_POLL_MS = 6000;
let braid, project;

beforeAll(async () => {
  braid = await startRecordedBraid();
  project = await newProject(braid.url);
}, 60_000);
afterAll(() => braid.stop());

describe('a list of 50 with its relations takes no more statements than a list of 5', () => {
  let member, polls;

  beforeAll(async () => {
    member = apiOf(braid.url, (await newMember(project)).headers);
    const create = async (caller, path, body) => {
      const reply = await caller.rest('POST', path, body);
      expect(reply.status).toBeLessThan(300);
      return reply.body;
    };
    await project.sql('CREATE TABLE note (id int)');
    for (let index = 0; index < MANY; index++) {
      const name = `n${index}`;
      const [dataset, app, library] = await Promise.all([
        create(member, '/api/datasets', { id: name, name, data: [{ index }] }),
        deployedApp(member, { 'index.html': name }, name),
        create(member, '/api/libraries', { name }),
        create(project, '/api/teams', { name }),
      ]);
      await member.rest('PUT', app.path, { datasets: [{ datasetId: dataset.id, alias: 'main' }] });
      await create(member, `/api/libraries/${library.id}/folders`, { path: 'folder' });
    }
    polls = new Set(await braid.statementsOf(() => sleep(SLOWEST_POLL_MS)));
  }, 120_000);

  /** Other background work comes and goes, so the request's own statements are those that every run has. */
  async function statementsOf(list, selection, limit) {
    let common;
    for (let run = 0; run < 4; run++) {
      const sent = await braid.statementsOf(async () => {
        const { page } = await member.graphql(
          `{ page: ${list}(limit: ${limit}) { items { ${selection} } } }`,
        );
        expect(page.items).toHaveLength(limit);
      });
      common = (common ?? [...sent]).filter((sql) => sent.includes(sql) && sent.splice(sent.indexOf(sql), 1));
    }
    // Prisma gives each id of a list a parameter of its own.
    return common
      .filter((sql) => !polls.has(sql))
      .map((sql) => sql.replace(/\$\d+(,\$\d+)*/g, '$'))
      .sort();
  }

  test.each([
    [
      'datasets',
      'owner { username } fields { name } shares { principalId } datasource { name } savedQuery { name } filters { total } snapshots { total } jobs { total } apps { items { name } }',
    ],
    [
      'apps',
      'owner { username } library { files { items { path } } } linkedDatasets { dataset { name } } shares { principalId } draft { id } workspace { id } agents { total } links { url } logs { message } roles { id } widgets { id } webhooks { url } envNames',
    ],
    [
      'libraries',
      'owner { username } shares { principalId } files { items { path library { name } } } snapshots { total }',
    ],
    [
      'teams',
      'members { total } project { environments { items { name backups { total } history { total } } } }',
    ],
  ])('%s', async (list, selection) => {
    const few = await statementsOf(list, selection, 5);
    expect(few.length).toBeGreaterThan(2);
    expect(await statementsOf(list, selection, MANY)).toEqual(few);
  });
});

describe('the SQL that Braid sends', () => {
  /** Those that name the tables, with the names that differ from run to run made the same. */
  async function sqlOf(work) {
    const statements = await braid.statementsOf(work);
    return statements
      .filter((sql) => /author|book/.test(sql))
      .map((sql) => sql.replace(/env_[0-9a-z]+/g, 'env').replace(/[0-9a-f]{8}-[0-9a-f-]{27}/g, 'uuid'))
      .join('\n\n');
  }

  beforeAll(async () => {
    await project.sql(`
      CREATE TABLE author (id int PRIMARY KEY, name text NOT NULL);
      CREATE TABLE book (id int PRIMARY KEY, title text UNIQUE, price numeric, author_id int REFERENCES author);
      INSERT INTO author VALUES (1, 'Austen'); INSERT INTO book VALUES (1, 'Emma', 9.5, 1)`);
    await project.graphql('{ bookRow(id: 1) { title } }');
  });

  test.each([
    ['a row by its key', '{ bookRow(id: 1) { title author { name } } }'],
    [
      'a filtered page',
      '{ bookRows(filter: { price: { gt: "5" } }, first: 10) { count items { title author { name } } } }',
    ],
    ['an insert', 'mutation { insertBookRows(rows: [{ id: 2, title: "Persuasion" }]) { __typename } }'],
    [
      'an update',
      'mutation { updateBookRows(filter: { id: { eq: 2 } }, set: { price: "7" }) { __typename } }',
    ],
    ['a delete', 'mutation { deleteBookRows(filter: { id: { eq: 2 } }) { __typename } }'],
  ])('for %s', async (_name, operation) => {
    expect(await sqlOf(() => project.graphql(operation))).toMatchSnapshot();
  });

  test.each([
    ['adds_column', 'ALTER TABLE book ADD pages int NOT NULL DEFAULT 0; CREATE INDEX ON book (pages)'],
    [
      'renames',
      'ALTER TABLE author RENAME name TO full_name; ALTER TABLE book ALTER price TYPE numeric(8, 2)',
    ],
    [
      'adds_table',
      'CREATE TABLE book_review (id serial PRIMARY KEY, book_id int REFERENCES book, stars int CHECK (stars < 6))',
    ],
  ])('for a merge (%s)', async (name, script) => {
    await project.branch(name, 'SYSTEM');
    await project.sql(script, name);
    const { changes } = await project.diff(name);
    expect(changes.map(({ sql }) => sql).join('\n')).toMatchSnapshot();
  });
});
