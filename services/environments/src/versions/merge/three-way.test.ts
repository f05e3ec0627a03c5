import { branched, mergeAll, schemaOf, summaryOf } from './merge.fixture.js';

const BASE =
  "CREATE TABLE book (id int PRIMARY KEY, title varchar(20), pages int DEFAULT 1); INSERT INTO book VALUES (1, 'Emma', 400)";
const merged = expect.objectContaining({ success: true });
const diffOf = async (project, source, target) => summaryOf(await project.diff(source, target));
const idOf = (list, objectName) => list.find((each) => each.objectName === objectName).id;

test.concurrent('two attributes of one column merge from two sides', async () => {
  const project = await branched(BASE, 'ALTER TABLE book ALTER title TYPE text');
  await project.sql('ALTER TABLE book RENAME title TO name; ALTER TABLE book ALTER name SET NOT NULL');
  expect(await diffOf(project, 'feature')).toEqual(['COLUMN_TYPE_CHANGED book.title']);
  expect(await project.merge('feature')).toEqual(merged);
  expect(await schemaOf(project, 'master')).toContain('column book name text t "default"');
});

test.concurrent(
  'merging twice brings only what is new, and does not undo what the target did in between',
  async () => {
    const project = await branched(BASE, 'ALTER TABLE book ADD isbn text, ALTER pages SET DEFAULT 2');
    await project.merge('feature');
    await project.sql('ALTER TABLE book DROP isbn, ALTER pages SET DEFAULT 3');
    await project.sql('ALTER TABLE book ADD year int', 'feature');
    expect(await diffOf(project, 'feature')).toEqual(['COLUMN_ADDED book.year']);
  },
);

test.concurrent('after a cherry-pick, the rest is still there to merge', async () => {
  const project = await branched(BASE, 'ALTER TABLE book ADD isbn text, ADD year int');
  const before = await project.diff('feature');
  expect(await project.merge('feature', { changeIds: [idOf(before.changes, 'book.year')] })).toMatchObject({
    changesApplied: 1,
  });
  expect((await project.diff('feature')).changes).toEqual([
    before.changes.find(({ objectName }) => objectName === 'book.isbn'),
  ]);
  expect(await diffOf(project, 'master', 'feature')).toEqual([]);
});

test.concurrent(
  'master merges back into a branch, and an edit that the branch then reverts goes forward again',
  async () => {
    const project = await branched(BASE, 'ALTER TABLE book ADD isbn text');
    await project.sql('ALTER TABLE book ALTER pages SET DEFAULT 9');
    expect(await project.merge('master', { targetEnvironment: 'feature' })).toMatchObject({
      changesApplied: 1,
    });
    await project.sql('ALTER TABLE book ALTER pages SET DEFAULT 1', 'feature');
    expect(await diffOf(project, 'feature')).toEqual([
      'COLUMN_ADDED book.isbn',
      'COLUMN_DEFAULT_CHANGED book.pages',
    ]);
  },
);

test.concurrent(
  'sibling into sibling, and feature to staging to master, with a rename on the way',
  async () => {
    const project = await branched(BASE, 'CREATE TABLE shelf (id int PRIMARY KEY)');
    await project.branch('staging', 'SYSTEM');
    expect(await project.merge('feature', { targetEnvironment: 'staging' })).toEqual(merged);
    expect(await project.merge('staging')).toEqual(merged);
    expect(await diffOf(project, 'feature')).toEqual([]);

    await project.sql('INSERT INTO shelf VALUES (7)');
    await project.sql('ALTER TABLE shelf RENAME TO rack', 'feature');
    expect(await mergeAll(project, 'feature', 'staging')).toEqual(merged);
    expect(await mergeAll(project, 'staging')).toEqual(merged);
    expect(await project.sql('SELECT id FROM rack')).toEqual([{ id: 7 }]);
  },
);

test.concurrent('what both sides added alike is one object from then on', async () => {
  const project = await branched(BASE, 'CREATE TABLE shelf (id serial PRIMARY KEY)');
  await project.sql('CREATE TABLE shelf (id serial PRIMARY KEY); INSERT INTO shelf DEFAULT VALUES');
  expect(await project.merge('feature')).toMatchObject({ success: true, changesApplied: 0 });
  await project.sql('ALTER TABLE shelf RENAME id TO shelf_id', 'feature');
  expect(await diffOf(project, 'feature')).toEqual(['COLUMN_RENAMED shelf.shelf_id']);
  expect(await diffOf(project, 'master', 'feature')).toEqual([]);
});

test.concurrent('both sides add labels to one enum', async () => {
  const project = await branched(
    "CREATE TYPE size AS ENUM ('s', 'l')",
    "ALTER TYPE size ADD VALUE 'm' AFTER 's'",
  );
  await project.sql("ALTER TYPE size ADD VALUE 'xl'");
  await project.merge('feature');
  expect(await project.sql('SELECT enum_range(NULL::size)::text AS labels')).toEqual([
    { labels: '{s,m,l,xl}' },
  ]);
});

test.concurrent(
  'a new view follows a column that the target renamed, and keeps its own column names',
  async () => {
    const project = await branched(BASE, 'CREATE VIEW titles AS SELECT title FROM book WHERE pages > 1');
    await project.sql('ALTER TABLE book RENAME title TO name; ALTER TABLE book RENAME TO volume');
    expect(await project.merge('feature')).toEqual(merged);
    expect(await project.sql('SELECT * FROM titles')).toEqual([{ title: 'Emma' }]);
  },
);

describe('a conflict', () => {
  async function conflicted() {
    const project = await branched(
      BASE,
      'ALTER TABLE book ALTER pages SET DEFAULT 2, ADD isbn text; CREATE TABLE shelf ()',
    );
    await project.sql('ALTER TABLE book ALTER pages SET DEFAULT 3');
    const pages = async () =>
      (await project.sql('INSERT INTO book (id) SELECT max(id) + 1 FROM book RETURNING pages'))[0].pages;
    return { project, pages, ...(await project.diff('feature')) };
  }

  test.concurrent('applies when it is named, and is then settled in both directions', async () => {
    const { project, pages, conflicts } = await conflicted();
    expect(conflicts).toMatchObject([
      { objectName: 'book.pages', source: 'default: 2', target: 'default: 3' },
    ]);
    expect(await project.merge('feature', { changeIds: [conflicts[0].id] })).toEqual(merged);
    expect(await pages()).toBe(2);
    expect(await diffOf(project, 'master', 'feature')).toEqual([]);
  });

  test.concurrent('holds back its own table until the diff has been reviewed, and no other', async () => {
    const { project, pages, changes, fingerprint } = await conflicted();
    const changeIds = [idOf(changes, 'book.isbn')];
    expect(await project.merge('feature')).toMatchObject({
      success: false,
      message: expect.stringContaining('conflict in book.pages'),
    });
    expect(await project.merge('feature', { changeIds, fingerprint })).toEqual(merged);
    expect(await project.merge('feature')).toMatchObject({ success: true, changesApplied: 1 });
    expect(await pages()).toBe(3);
    expect(await diffOf(project, 'feature')).toEqual(['CONFLICT book.pages']);
  });

  test.concurrent.each([
    [
      'an index on a column that the target dropped',
      'CREATE INDEX long ON book (pages)',
      'ALTER TABLE book DROP pages',
      'long',
      [false],
    ],
    [
      'a drop of a column that the target indexed',
      'ALTER TABLE book DROP pages',
      'CREATE INDEX long ON book (pages)',
      'book.pages',
      [true, 'book.pages'],
    ],
    [
      'a drop of a table that the target extended',
      'DROP TABLE book',
      'ALTER TABLE book ADD isbn text',
      'book',
      [true, 'book'],
    ],
    [
      'a column on a table that the target dropped',
      'ALTER TABLE book ADD isbn text',
      'DROP TABLE book',
      'book.isbn',
      [false],
    ],
    [
      'one name for two things',
      'ALTER TABLE book RENAME title TO name',
      'ALTER TABLE book ADD name int',
      'book.name',
      [true, 'book.name'],
    ],
    [
      'two names for one thing',
      'ALTER TABLE book RENAME TO tome',
      'ALTER TABLE book RENAME TO volume',
      'tome',
      [true],
    ],
  ])(
    "arises from %s, and naming it gives the source's schema",
    async (_name, change, targetChange, objectName, [isBreaking, ...dataLostIn]) => {
      const project = await branched(BASE, change);
      await project.sql(targetChange);
      const diff = await project.diff('feature');
      expect(summaryOf(diff)).toEqual([`CONFLICT ${objectName}`]);
      const { environmentDiff } = await project.graphql(
        'query ($input: EnvironmentDiffInput!) { environmentDiff(input: $input) { conflicts { isBreaking dataLostIn } } }',
        {
          input: { projectId: project.projectId, sourceEnvironment: 'feature', targetEnvironment: 'master' },
        },
      );
      expect(environmentDiff.conflicts).toEqual([{ isBreaking, dataLostIn }]);
      expect(await project.merge('feature', { changeIds: [diff.conflicts[0].id] })).toEqual(merged);
      expect(await schemaOf(project, 'master')).toEqual(await schemaOf(project, 'feature'));
    },
  );
});

test.concurrent(
  'a view follows a rename through its subqueries, and a WITH keeps hiding the table of its name',
  async () => {
    const project = await branched(
      BASE,
      `CREATE VIEW shouted AS WITH book AS (SELECT upper(title) AS title FROM book), again AS (SELECT title FROM book)
     SELECT title FROM (SELECT title FROM again) AS inner_one`,
    );
    await project.sql('ALTER TABLE book RENAME title TO name');
    expect(await project.merge('feature')).toEqual(merged);
    expect(await project.sql('SELECT * FROM shouted')).toEqual([{ title: 'EMMA' }]);
  },
);
