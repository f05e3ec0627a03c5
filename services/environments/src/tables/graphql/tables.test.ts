import { newProject } from '@braid/testing';

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`
    CREATE TABLE users (id int PRIMARY KEY, name varchar(8) NOT NULL UNIQUE);
    CREATE TABLE order_items (id bigserial PRIMARY KEY, buyer_id int REFERENCES users, total numeric, note text DEFAULT 'none');
    INSERT INTO users VALUES (1, 'Ada'), (2, 'Bo'), (3, '50%');
    INSERT INTO order_items (buyer_id, total) VALUES (1, 5), (1, 10.50), (2, 30), (NULL, NULL)`);
});

const idsWhere = async (filter) =>
  (await project.graphql(`{ orderItemsRows(filter: ${filter}) { items { id } } }`)).orderItemsRows.items
    .map(({ id }) => id)
    .join();

test.each([
  ['{ total: { gte: 10 } }', '2,3'],
  ['{ total: { gt: 5, lt: "30" } }', '2'],
  ['{ total: { isNull: true } }', '4'],
  ['{ buyerId: { ne: 1 } }', '3,4'],
  ['{ id: { in: [1, "3"] } }', '1,3'],
  ['{ or: [{ buyerId: { eq: 2 } }, { total: { lte: 5 } }] }', '1,3'],
  ['{ not: { buyerId: { eq: 1 } } }', '3,4'],
])('the filter %s', async (filter, ids) => {
  expect(await idsWhere(filter)).toBe(ids);
});

test('text in a filter stays text', async () => {
  const query = 'query ($text: String) { usersRows(filter: { name: { contains: $text } }) { count } }';
  expect(await project.graphql(query, { text: '%' })).toEqual({ usersRows: { count: 1 } });
  expect(await project.graphql(query, { text: "' OR true --" })).toEqual({ usersRows: { count: 0 } });
});

test('relations go both ways, with aliases and fragments, beside a field of another subgraph', async () => {
  const data = await project.graphql(`{
    me { username }
    usersRow(id: 1) { all: orderItemsRows { count } big: orderItemsRows(filter: { total: { gt: 6 } }) { items { ...item } } }
    orphan: orderItemsRow(id: 4) { ...item }
    nobody: usersRow(id: 99) { id }
  } fragment item on OrderItemsRow { __typename total buyer { name } }`);
  expect(data).toEqual({
    me: { username: 'admin' },
    usersRow: {
      all: { count: 2 },
      big: { items: [{ __typename: 'OrderItemsRow', total: '10.50', buyer: { name: 'Ada' } }] },
    },
    orphan: { __typename: 'OrderItemsRow', total: null, buyer: null },
    nobody: null,
  });
});

test('pages follow the order, and count is of all matching rows', async () => {
  const query = `query ($after: String) { usersRows(orderBy: { name: DESC }, first: 2, after: $after) {
    count items { name } pageInfo { hasNextPage hasPreviousPage endCursor } } }`;
  const { usersRows: first } = await project.graphql(query);
  expect(first).toMatchObject({
    count: 3,
    items: [{ name: 'Bo' }, { name: 'Ada' }],
    pageInfo: { hasNextPage: true, hasPreviousPage: false },
  });
  const { usersRows: second } = await project.graphql(query, { after: first.pageInfo.endCursor });
  expect(second).toMatchObject({
    count: 3,
    items: [{ name: '50%' }],
    pageInfo: { hasNextPage: false, hasPreviousPage: true },
  });
  await expect(project.graphql(query, { after: 'nonsense' })).rejects.toThrow('not a cursor');
});

test('insert, update and delete return the rows that they touched', async () => {
  const data = await project.graphql(`mutation {
    insertOrderItemsRows(rows: [{ buyerId: 3, total: 1 }, { buyerId: 3, note: null }]) { count items { note buyer { name } } }
    updateOrderItemsRows(filter: { buyerId: { eq: 3 } }, set: { total: "12345678901234567890.12" }) { count }
    deleteOrderItemsRows(filter: { buyerId: { eq: 3 } }) { items { total } } }`);
  expect(data).toEqual({
    insertOrderItemsRows: {
      count: 2,
      items: [
        { note: 'none', buyer: { name: '50%' } },
        { note: null, buyer: { name: '50%' } },
      ],
    },
    updateOrderItemsRows: { count: 2 },
    deleteOrderItemsRows: {
      items: [{ total: '12345678901234567890.12' }, { total: '12345678901234567890.12' }],
    },
  });
});

test.each([
  ['insertUsersRows(rows: [{ id: 8, name: "New" }, { id: 9, name: "Ada" }])', 'UNIQUE_CONSTRAINT'],
  ['insertUsersRows(rows: [{ id: 9 }])', 'NOT_NULL_CONSTRAINT'],
  ['insertUsersRows(rows: [{ id: 9, name: "far too long" }])', expect.any(String)],
  ['deleteUsersRows(filter: { id: { eq: 1 } })', 'FOREIGN_KEY_CONSTRAINT'],
  ['deleteUsersRows(filter: {})', 'VALIDATION_FAILED'],
  ['deleteUsersRows(filter: { id: {} })', 'VALIDATION_FAILED'],
])('%s is refused, and changes nothing', async (field, code) => {
  await expect(project.graphql(`mutation { ${field} { count } }`)).rejects.toMatchObject({ code });
  expect(await project.sql('SELECT count(*)::int FROM users')).toEqual([{ count: 3 }]);
});

const idsOf = async (field) =>
  Object.values(await project.graphql(`{ ${field} { items { id } } }`))[0]
    .items.map(({ id }) => id)
    .join();

test.each([
  ['orderItemsRows(filter: { buyer: { name: { eq: "Ada" } } })', '1,2'],
  ['orderItemsRows(orderBy: [{ buyer: { name: DESC } }, { total: DESC }])', '4,3,2,1'],
  ['orderItemsRows(first: 2, offset: 1)', '2,3'],
  ['usersRows(filter: { orderItemsRows: { some: { total: { gt: 20 } } } })', '2'],
  ['usersRows(filter: { orderItemsRows: { every: { total: { gt: 6 } } } })', '2,3'],
  ['usersRows(filter: { orderItemsRows: { none: {} } })', '3'],
  ['usersRows(filter: { name: { containsIgnoringCase: "aD" } })', '1'],
])('%s', async (field, ids) => {
  expect(await idsOf(field)).toBe(ids);
});

test('aggregates are of all matching rows, at any level', async () => {
  const data = await project.graphql(`{
    orderItemsRows(first: 1) { aggregate { count sum { total buyerId } min { total } max { note } } }
    usersRows { items { orderItemsRows { aggregate { __typename avg { total } } } } } }`);
  expect(data.orderItemsRows.aggregate).toEqual({
    count: 4,
    sum: { total: '45.50', buyerId: '4' },
    min: { total: '5' },
    max: { note: 'none' },
  });
  const averages = data.usersRows.items.map(({ orderItemsRows }) => orderItemsRows.aggregate.avg.total);
  expect(averages.map((average) => average && Number(average))).toEqual([7.75, 30, null]);
});

test('cursors visit each row once, through ties and empty values, in any order', async () => {
  await project.sql(`
    CREATE TABLE scores (a int, b text, rank int, at timestamptz, PRIMARY KEY (a, b));
    INSERT INTO scores SELECT n % 3, n, nullif(n % 4, 0), CASE WHEN n % 5 > 0 THEN '2024-01-01 00:00:00.000001'::timestamptz + n % 2 * interval '1 microsecond' END
    FROM generate_series(1, 14) n;
    CREATE VIEW ranks AS SELECT * FROM scores`);
  for (const [field, orderBy] of [
    ['scoresRows', []],
    ['scoresRows', [{ rank: 'ASC' }, { at: 'DESC' }]],
    ['scoresRows', [{ rank: 'DESC' }, { at: 'ASC' }, { b: 'DESC' }]],
    ['ranksRows', [{ b: 'ASC' }]],
  ]) {
    const query = `query ($first: Int, $after: String) { page: ${field}(first: $first, after: $after,
      orderBy: ${JSON.stringify(orderBy).replaceAll('"', '')}) { items { b } pageInfo { hasNextPage endCursor } } }`;
    const seen = [];
    for (let pageInfo = { hasNextPage: true }; pageInfo.hasNextPage;) {
      const { page } = await project.graphql(query, { first: 3, after: pageInfo.endCursor });
      seen.push(...page.items);
      pageInfo = page.pageInfo;
    }
    expect(seen).toHaveLength(14);
    expect(seen).toEqual((await project.graphql(query)).page.items);
  }

  const { endCursor } = (await project.graphql('{ scoresRows(first: 2) { pageInfo { endCursor } } }'))
    .scoresRows.pageInfo;
  const next = `{ scoresRows(first: 2, after: "${endCursor}") { items { b } } }`;
  const before = await project.graphql(next);
  await project.sql("INSERT INTO scores VALUES (-1, 'earlier')");
  expect(await project.graphql(next)).toEqual(before);
  await expect(project.graphql(next.replace('first', 'orderBy: { a: DESC }, first'))).rejects.toThrow(
    'not a cursor',
  );
  expect(await project.graphql('{ scoresRow(a: 1, b: "7") { rank } }')).toEqual({ scoresRow: { rank: 3 } });
});

test('a mutation is one transaction', async () => {
  const twice = 'insertUsersRows(rows: [{ id: 20, name: "Twin" }]) { count }';
  await expect(project.graphql(`mutation { a: ${twice} b: ${twice} }`)).rejects.toMatchObject({
    code: 'UNIQUE_CONSTRAINT',
  });
  expect(await project.graphql('{ usersRow(id: 20) { id } }')).toEqual({ usersRow: null });
});

test.each([
  '{ and: [] }',
  '{ and: [{}] }',
  '{ not: { not: {} } }',
  '{ or: [{}] }',
  '{ buyer: { id: {} } }',
  '{ id: null }',
])('the filter %s changes no row', async (filter) => {
  const update = `mutation { updateOrderItemsRows(filter: ${filter}, set: { note: "x" }) { count } }`;
  await expect(project.graphql(update)).rejects.toMatchObject({ code: 'VALIDATION_FAILED' });
});
