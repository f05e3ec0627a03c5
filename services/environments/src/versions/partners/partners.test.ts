import { eventually, newPartner, newProject } from '@braid/testing';

const DIFF = `query ($input: EnvironmentDiffInput!) { environmentDiff(input: $input) { changes {
  changeType objectName isBreaking selectedByDefault hazards brokenOperations { operation clientId clientName lastUsedAt reason } } } }`;
const READ =
  'query Read { ordersRows(filter: { state: { eq: open } }) { items { total code shop { name } } } totalsRows { items { sum } } }';
const WRITE =
  'mutation Write($id: Int!) { insertOrdersRows(rows: [{ id: $id, total: 1, code: "a" }]) { count } }';

test('a diff names the granted operations that each change would break, and leaves such a change out', async () => {
  const project = await newProject();
  await project.sql(`CREATE TYPE state AS ENUM ('open', 'paid');
    CREATE TABLE shop (id int PRIMARY KEY, name text, unused text);
    CREATE TABLE orders (id int PRIMARY KEY, shop_id int CONSTRAINT to_shop REFERENCES shop, total int, code varchar(5) NOT NULL, state state);
    CREATE TABLE sale (amount int); CREATE VIEW totals AS SELECT sum(amount), count(*) FROM sale`);
  const partner = await newPartner(project);
  await partner.approve([READ, WRITE]);
  await partner.graphql(READ);
  await project.branch('next', 'SYSTEM');
  await project.sql(
    `ALTER TABLE orders ALTER total TYPE bigint, ALTER code TYPE varchar(9), ALTER code DROP NOT NULL, DROP CONSTRAINT to_shop,
       ADD needed int NOT NULL, ADD optional int;
     ALTER TABLE shop DROP unused; ALTER TABLE shop RENAME name TO title; ALTER TYPE state RENAME VALUE 'open' TO 'new';
     DROP VIEW totals; CREATE VIEW totals AS SELECT count(*) FROM sale`,
    'next',
  );

  const changes = await eventually(async () => {
    const input = { projectId: project.projectId, sourceEnvironment: 'next', targetEnvironment: 'master' };
    const { environmentDiff } = await project.graphql(DIFF, { input });
    expect(JSON.stringify(environmentDiff)).toContain('last used');
    return environmentDiff.changes;
  });
  const broken = changes.map(({ changeType, objectName, brokenOperations }) => [
    `${changeType} ${objectName}`,
    brokenOperations.map(({ operation, reason }) => `${operation}: ${reason}`).sort(),
  ]);
  expect(Object.fromEntries(broken)).toEqual({
    'COLUMN_TYPE_CHANGED orders.total': [
      'Read: the field ordersRows.items.total would change from Int to BigInt',
      'Write: the input insertOrdersRows.rows.total would change from Int to BigInt',
    ],
    'COLUMN_TYPE_CHANGED orders.code': [],
    'COLUMN_NULLABLE_CHANGED orders.code': [
      'Read: the field ordersRows.items.code would change from String! to String',
    ],
    'FOREIGN_KEY_DROPPED orders.to_shop': ['Read: the field ordersRows.items.shop would be gone'],
    'COLUMN_ADDED orders.needed': ['Write: insertOrdersRows would need a value for needed'],
    'COLUMN_ADDED orders.optional': [],
    'COLUMN_DROPPED shop.unused': [],
    'COLUMN_RENAMED shop.title': ['Read: the field ordersRows.items.shop.name would be gone'],
    'ENUM_LABEL_RENAMED state.new': ['Read: the value open of ordersRows.filter.state.eq would be gone'],
    'VIEW_CHANGED totals': ['Read: the field totalsRows.items.sum would be gone'],
  });
  expect(changes.find(({ objectName }) => objectName === 'orders.needed')).toMatchObject({
    isBreaking: true,
    selectedByDefault: false,
    hazards: expect.arrayContaining([expect.stringMatching(/^breaks Write of .* for Acme .* never used$/)]),
    brokenOperations: [{ clientId: partner.clientId, clientName: 'Acme', lastUsedAt: null }],
  });

  expect(await project.merge('next')).toMatchObject({ success: true, changesApplied: 2 });
  expect(await partner.graphql(WRITE, { id: 1 })).toEqual({ insertOrdersRows: { count: 1 } });
  expect((await partner.graphql(READ)).totalsRows).toEqual({ items: [{ sum: null }] });
});
