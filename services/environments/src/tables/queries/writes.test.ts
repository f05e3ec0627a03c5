import { newProject } from '@braid/testing';

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`
    CREATE DOMAIN positive AS int CHECK (VALUE > 0);
    CREATE TABLE author (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, email text, name text DEFAULT 'unknown', UNIQUE (email));
    CREATE UNIQUE INDEX ON author (lower(name)) WHERE name LIKE 'only%';
    CREATE TABLE book (id serial PRIMARY KEY, author_id int NOT NULL REFERENCES author, title varchar(10), pages int CHECK (pages > 0),
      copies positive, published date, price numeric(4, 2));
    CREATE TABLE chapter (book_id int REFERENCES book, number int, PRIMARY KEY (book_id, number));
    INSERT INTO author (email, name) VALUES ('first@example.com', 'only one')`);
});

test('a nested insert makes parents and children, and returns them', async () => {
  const { insertBookRows } = await project.graphql(`mutation { insertBookRows(rows: [
    { title: "A", author: { name: "Ada" }, chapterRows: [{ number: 1 }, { number: 2 }] },
    { title: "B", authorId: 1 },
    { title: "C", author: {}, chapterRows: [{ number: 9 }] }
  ]) { count items { title author { name } chapterRows { items { number } } } } }`);
  expect(insertBookRows).toEqual({
    count: 3,
    items: [
      { title: 'A', author: { name: 'Ada' }, chapterRows: { items: [{ number: 1 }, { number: 2 }] } },
      { title: 'B', author: { name: 'only one' }, chapterRows: { items: [] } },
      { title: 'C', author: { name: 'unknown' }, chapterRows: { items: [{ number: 9 }] } },
    ],
  });
});

test('a nested insert that fails leaves nothing', async () => {
  const insert =
    'mutation { insertAuthorRows(rows: [{ name: "Lost", bookRows: [{ pages: 0 }] }]) { count } }';
  await expect(project.graphql(insert)).rejects.toMatchObject({ code: 'CHECK_CONSTRAINT' });
  expect(await project.sql("SELECT id FROM author WHERE name = 'Lost'")).toEqual([]);
});

test('an upsert changes only the columns that each row names', async () => {
  const upsert = (rows, on) =>
    project.graphql(
      'mutation ($rows: [AuthorRowValues!]!, $on: [String!]) { upsertAuthorRows(rows: $rows, on: $on) { items { email name } } }',
      { rows, on },
    );
  await upsert([{ email: 'u@example.com', name: 'Una' }], ['email']);
  const { upsertAuthorRows } = await upsert(
    [{ email: 'u@example.com' }, { email: 'v@example.com', name: 'Vic' }],
    ['email'],
  );
  expect(upsertAuthorRows.items.map(({ name }) => name)).toEqual(['Una', 'Vic']);
  await upsert([{ email: 'u@example.com', name: 'Uma' }], ['email']);
  expect(await project.sql("SELECT name FROM author WHERE email LIKE 'u%'")).toEqual([{ name: 'Uma' }]);
  await expect(upsert([{ name: 'x' }], ['name'])).rejects.toThrow('unique key');
});

test('more rows than one statement has parameters for are inserted', async () => {
  const row = { authorId: 1, title: 'many', pages: 1, copies: 1, published: '2020-01-01', price: 1 };
  const rows = Array.from({ length: 9000 }, (_, index) => ({ ...row, id: 1000 + index }));
  const insert = 'mutation ($rows: [BookRowInput!]!) { insertBookRows(rows: $rows) { count } }';
  expect(await project.graphql(insert, { rows })).toEqual({ insertBookRows: { count: 9000 } });
});

test.each([
  ['insertAuthorRows(rows: [{ email: "first@example.com" }])', 'UNIQUE_CONSTRAINT', 'email'],
  ['insertAuthorRows(rows: [{ name: "only ONE" }])', 'UNIQUE_CONSTRAINT', 'name'],
  ['insertBookRows(rows: [{ title: "x" }])', 'NOT_NULL_CONSTRAINT', 'author_id'],
  ['insertBookRows(rows: [{ authorId: 999 }])', 'FOREIGN_KEY_CONSTRAINT', 'author_id'],
  ['insertBookRows(rows: [{ authorId: 1, pages: -1 }])', 'CHECK_CONSTRAINT', 'pages'],
  ['insertBookRows(rows: [{ authorId: 1, copies: 0 }])', 'CHECK_CONSTRAINT', 'copies'],
  ['insertBookRows(rows: [{ authorId: 1, title: "eleven long" }])', 'VALIDATION_FAILED', 'title'],
  ['insertBookRows(rows: [{ authorId: 1, price: 100 }])', 'VALIDATION_FAILED', 'price'],
  ['insertBookRows(rows: [{ authorId: 1, published: "2023-02-30" }])', 'VALIDATION_FAILED', 'published'],
])('%s gives %s, and names %s', async (field, code, column) => {
  const error = await project.graphql(`mutation { ${field} { count } }`).catch((thrown) => thrown);
  expect(error).toMatchObject({ code, column, message: expect.stringContaining(`"${column}"`) });
  expect(JSON.stringify([error.message, error])).not.toMatch(/INSERT|env_|Failing row|stack/);
});
