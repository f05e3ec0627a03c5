import { newEndUser, newMember, newProject, visitorOf } from '@braid/testing';
import { mergeAll } from '../../versions/merge/merge.fixture.js';

let project, ada, bo, auditor, visitor;
const ALL = ['READ', 'INSERT', 'UPDATE', 'DELETE'];
const own = { filter: { owner_id: '$user.id' } };
const forbidden = { code: 'FORBIDDEN' };
const first = async (api, query) => Object.values(await api.graphql(query))[0];
const idsOf = async (api, field) =>
  (await first(api, `{ ${field} { items { id } } }`)).items.map(({ id }) => id).join();

beforeAll(async () => {
  project = await newProject();
  visitor = visitorOf(project);
  ada = await newEndUser(project);
  bo = await newEndUser(project);
  auditor = await newEndUser(project, { roles: ['auditor'] });
  await project.sql(`
    CREATE TABLE shop (id int PRIMARY KEY, name text, margin int); INSERT INTO shop VALUES (1, 'North', 7), (2, 'South', 9);
    CREATE TABLE orders (id int PRIMARY KEY, shop_id int REFERENCES shop, owner_id uuid, total int NOT NULL DEFAULT 0 CHECK (total >= 0), note text);
    INSERT INTO orders VALUES (1, 1, '${ada.id}', 10, 'a'), (2, 2, '${bo.id}', 500, 'b'), (3, 1, '${auditor.id}', 20, 'c');
    CREATE TABLE vault (id int PRIMARY KEY, order_id int REFERENCES orders); INSERT INTO vault VALUES (1, 1);
    CREATE TABLE inbox (id serial PRIMARY KEY, body text, approved bool DEFAULT false, tags text[])`);
  await project.policy('orders', 'authenticated', ALL, own);
  await project.policy('orders', 'auditor', ['READ'], { columns: ['id', 'shop_id'] });
  await project.policy('shop', 'authenticated', ['READ'], { columns: ['id', 'name'] });
});

test('without a policy an end user gets nothing, by any road', async () => {
  for (const query of [
    '{ vaultRows { count } }',
    '{ vaultRow(id: 1) { id } }',
    '{ ordersRows { items { vaultRows { count } } } }',
    '{ ordersRows(filter: { vaultRows: { some: {} } }) { count } }',
    '{ shopRows { items { margin } } }',
    '{ shopRows(filter: { margin: { gt: 8 } }) { count } }',
    '{ ordersRows(orderBy: { shop: { margin: ASC } }) { items { id } } }',
    '{ shopRows { aggregate { max { margin } } } }',
    'mutation { insertVaultRows(rows: [{ id: 2 }]) { count } }',
    'mutation { deleteShopRows(filter: { id: { eq: 1 } }) { count } }',
    `mutation { insertOrdersRows(rows: [{ id: 9, ownerId: "${ada.id}", vaultRows: [{ id: 9 }] }]) { count } }`,
    '{ __schema { types { name } } }',
    `{ tablePolicies(projectId: "${project.projectId}", environmentName: "master") { role } }`,
  ]) {
    for (const path of ['direct', 'planned'])
      await expect(ada.graphql(query, {}, { 'x-braid-path': path })).rejects.toMatchObject(forbidden);
  }
  expect((await ada.rest('GET', '/api/rest/vault')).body.type).toBe('/errors/table-not-found');
  expect((await visitor.rest('GET', '/api/rest/orders')).status).toBe(401);
});

test('a filter holds in lists, keys, relations, counts, aggregates and filters', async () => {
  expect(
    await ada.graphql(`{
      ordersRows { count items { id } aggregate { sum { total } } pageInfo { hasNextPage } }
      theirs: ordersRow(id: 2) { id }
      widened: ordersRows(filter: { or: [{ id: { eq: 2 } }, { not: { id: { eq: 2 } } }] }) { count }
      shopRows { items { ordersRows { count aggregate { max { total } } } } }
      probe: shopRows(filter: { ordersRows: { some: { total: { gt: 100 } } } }) { count } }`),
  ).toEqual({
    ordersRows: {
      count: 1,
      items: [{ id: 1 }],
      aggregate: { sum: { total: '10' } },
      pageInfo: { hasNextPage: false },
    },
    theirs: null,
    widened: { count: 1 },
    shopRows: {
      items: [10, null].map((total) => ({
        ordersRows: { count: total ? 1 : 0, aggregate: { max: { total } } },
      })),
    },
    probe: { count: 0 },
  });
  expect((await ada.rest('GET', '/api/rest/shop?select=*,orders(id)')).body.data).toEqual([
    { id: 1, name: 'North', orders: [{ id: 1 }] },
    { id: 2, name: 'South', orders: [] },
  ]);
  for (const method of ['GET', 'PATCH', 'DELETE'])
    expect(
      (await ada.rest(method, '/api/rest/orders/2', method === 'PATCH' ? { note: 'x' } : undefined)).status,
    ).toBe(404);
});

test('two roles give the union of their cells, and hidden cells steer nothing', async () => {
  for (const path of ['direct', 'planned']) {
    expect(
      await auditor.graphql(
        '{ ordersRows { items { id total } aggregate { sum { total } } } }',
        {},
        { 'x-braid-path': path },
      ),
    ).toEqual({
      ordersRows: {
        items: [
          { id: 1, total: null },
          { id: 2, total: null },
          { id: 3, total: 20 },
        ],
        aggregate: { sum: { total: '20' } },
      },
    });
  }
  expect(await idsOf(auditor, 'ordersRows(filter: { total: { gt: 0 } })')).toBe('3');
  expect(await idsOf(auditor, 'ordersRows(orderBy: { total: ASC })')).toBe('3,1,2');
  const { pageInfo } = await first(
    auditor,
    '{ ordersRows(orderBy: { total: DESC }, first: 2) { pageInfo { endCursor } } }',
  );
  expect(JSON.parse(Buffer.from(pageInfo.endCursor, 'base64url')).slice(1)).toEqual([null, '2']);
});

test('a write reaches only its own rows, and cannot move one outside the filter', async () => {
  const write = (field) => first(ada, `mutation { ${field} { count } }`);
  const before = await project.sql('SELECT * FROM orders ORDER BY id');
  expect(await write('updateOrdersRows(filter: { id: { eq: 2 } }, set: { note: "x" })')).toEqual({
    count: 0,
  });
  expect(await write('deleteOrdersRows(filter: { id: { gt: 1 } })')).toEqual({ count: 0 });
  for (const field of [
    `updateOrdersRows(filter: { id: { eq: 1 } }, set: { ownerId: "${bo.id}" })`,
    'updateOrdersRows(filter: { id: { eq: 1 } }, set: { ownerId: null })',
    `insertOrdersRows(rows: [{ id: 7, ownerId: "${ada.id}" }, { id: 8, ownerId: "${bo.id}" }])`,
    `upsertOrdersRows(rows: [{ id: 2, ownerId: "${ada.id}" }])`,
    `upsertOrdersRows(rows: [{ id: 1, ownerId: "${bo.id}" }])`,
  ])
    await expect(write(field)).rejects.toMatchObject(forbidden);
  expect((await ada.rest('PATCH', '/api/rest/orders/1', { owner_id: bo.id })).status).toBe(403);
  expect(await project.sql('SELECT * FROM orders ORDER BY id')).toEqual(before);

  expect(
    await write(`upsertOrdersRows(rows: [{ id: 1, note: "a" }, { id: 7, ownerId: "${ada.id}" }])`),
  ).toEqual({ count: 2 });
  expect(await write('deleteOrdersRows(filter: { id: { gt: 1 } })')).toEqual({ count: 1 });
});

test('callers with no credential get what the anonymous role is granted, and no more', async () => {
  await project.policy('inbox', 'anonymous', ['INSERT'], { columns: ['body'] });
  expect(await visitor.rest('POST', '/api/rest/inbox', { body: 'hello' })).toMatchObject({
    status: 201,
    body: { data: null },
  });
  expect((await visitor.rest('POST', '/api/rest/inbox', { body: 'x', approved: true })).status).toBe(401);
  await expect(
    visitor.graphql('mutation { insertInboxRows(rows: [{ body: "x" }]) { items { id } } }'),
  ).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await project.sql('SELECT body FROM inbox')).toEqual([{ body: 'hello' }]);

  await project.policy('orders', 'anonymous', ['READ'], { filter: { owner_id: { $ne: '$user.id' } } });
  expect(await idsOf(visitor, 'ordersRows')).toBe('');
});

test.each([
  [{ body: { $in: ['one', '$user.email'] } }, '11,12'],
  [{ body: { $nin: ['one'] }, id: { $gt: 10, $lte: 13 } }, '12,13'],
  [{ $or: [{ body: { $contains: 'n' }, id: 11 }, { body: null }] }, '11,13'],
  [{ $not: { tags: { $exists: false } } }, '11,12'],
  [{ tags: { $in: '$user.roles' } }, '12'],
  [{ tags: { $contains: 'x' } }, '11'],
])('the criteria %j', async (filter, ids) => {
  await project.sql(
    `INSERT INTO inbox (id, body, tags) VALUES (11, 'one', '{x}'), (12, '${auditor.email}', '{auditor}'), (13, NULL, NULL) ON CONFLICT DO NOTHING`,
  );
  await project.policy('inbox', 'auditor', ['READ'], { filter });
  expect(await idsOf(auditor, 'inboxRows')).toBe(ids);
});

test.each([
  [{ filter: { ownr: 1 } }, 'no column "ownr"'],
  [{ columns: ['ownr'] }, 'no column "ownr"'],
  [{ filter: { total: { $like: 1 } } }, '$like'],
  [{ filter: { owner_id: '$user.idd' } }, 'no variable $user.idd'],
  [{ filter: { total: '$user.id' } }, 'does not fit'],
])('the policy %j is refused', async (rule, cause) => {
  await expect(project.policy('orders', 'x', ['READ'], rule)).rejects.toThrow(cause);
});

test('policies merge, follow renames, and end when they are removed', async () => {
  await project.branch('next');
  await project.policy('vault', 'authenticated', ['READ'], {
    environmentName: 'next',
    filter: { order_id: 1 },
  });
  await expect(idsOf(ada, 'vaultRows')).rejects.toMatchObject(forbidden);
  expect(await mergeAll(project, 'next')).toMatchObject({ success: true, changesApplied: 1 });
  await project.sql(
    'ALTER TABLE vault RENAME order_id TO sale_id; ALTER TABLE vault RENAME TO safe; INSERT INTO safe VALUES (2, 2)',
  );
  expect(await idsOf(ada, 'safeRows')).toBe('1');

  const place = `projectId: "${project.projectId}", environmentName: "master"`;
  expect(await first(project, `{ tablePolicies(${place}) { table filter } }`)).toContainEqual({
    table: 'safe',
    filter: { sale_id: 1 },
  });
  await project.graphql(
    `mutation { removeTablePolicy(input: { ${place}, table: "safe", role: "authenticated", operations: [READ] }) { success } }`,
  );
  await expect(idsOf(ada, 'safeRows')).rejects.toMatchObject(forbidden);
});

test('a member is bound by their grant on the environment, and by no policy', async () => {
  const reader = await newMember(project, { grants: { master: 'read' } });
  expect(await idsOf(reader, 'ordersRows')).toBe('1,2,3');
  await expect(
    reader.graphql('mutation { deleteOrdersRows(filter: { id: { eq: 2 } }) { count } }'),
  ).rejects.toMatchObject(forbidden);
  expect((await reader.rest('DELETE', '/api/rest/orders/2')).status).toBe(403);
  const policy = `setTablePolicy(input: { projectId: "${project.projectId}", environmentName: "master", table: "shop", role: "x", operations: [READ] })`;
  await expect(reader.graphql(`mutation { ${policy} { success } }`)).rejects.toMatchObject(forbidden);
  await expect(reader.graphql('{ ordersRows { count } }', {}, { environment: 'next' })).rejects.toMatchObject(
    forbidden,
  );
  expect(await reader.graphql('{ __type(name: "OrdersRow") { name } }', {}, { environment: 'next' })).toEqual(
    { __type: null },
  );
});

test("an Idempotency-Key never replays another user's answer", async () => {
  const post = (user) =>
    user.rest('POST', '/api/rest/orders', { id: 50, owner_id: ada.id }, { 'idempotency-key': 'k' });
  expect([(await post(ada)).status, (await post(bo)).status]).toEqual([201, 409]);
});
