import { newPartner, newProject } from '@braid/testing';

const API = '/api/v1/platform';
const orders = (name, variable = 'shop', type = 'Int') =>
  `query ${name}($${variable}: ${type}) { ordersRows(filter: { shopId: { eq: $${variable} } }) { items { id } } }`;

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql(
    'CREATE TABLE orders (id int PRIMARY KEY, shop_id int, memo text); INSERT INTO orders VALUES (10, 1), (20, 2)',
  );
});

async function grant({ clientId }, name, documents, more) {
  expect((await project.rest('POST', `${API}/bundles`, { name, documents })).status).toBe(201);
  return (await project.rest('POST', `${API}/grants`, { bundleId: name, clientId, ...more })).body;
}
/** What a partner gets who asks for the second shop's orders. */
const seen = async (partner, document) =>
  (await partner.graphql(document, { shop: 2 })).ordersRows.items.map(({ id }) => id);

test("a bundle's next version keeps the fixed variables until they are cleared by name", async () => {
  const partner = await newPartner(project);
  const [first, second] = [orders('First'), orders('Second')];
  await grant(partner, 'sync', [first], { variables: { shop: 1 } });
  for (const variables of [undefined, {}, null]) {
    expect(await grant(partner, 'sync', [first, second], { variables })).toMatchObject({
      carriedOver: ['shop'],
      warnings: [],
    });
    expect([await seen(partner, first), await seen(partner, second)]).toEqual([[10], [10]]);
  }

  const renamed = orders('Renamed', 'store');
  expect((await grant(partner, 'sync', [renamed])).warnings).toEqual([
    expect.stringContaining('$shop stays fixed, but no operation of sync@3 has it'),
    'Renamed reaches ordersRows with no fixed variable to limit the rows.',
  ]);
  expect((await project.rest('GET', `${API}/bundles/sync/kit?clientId=${partner.clientId}`)).status).toBe(
    200,
  );
  const retyped = 'query Retyped($shop: String) { ordersRows(filter: { memo: { eq: $shop } }) { count } }';
  expect((await grant(partner, 'sync', [retyped])).message).toMatch(/String cannot/);
  await grant(partner, 'sync', [orders('Back')]);
  expect(await seen(partner, orders('Back'))).toEqual([10]);

  const clear = { clearVariables: ['shop'] };
  expect((await grant(partner, 'sync', [first], { ...clear, variables: { shop: 1 } })).message).toMatch(
    /both/,
  );
  expect((await grant(partner, 'sync', [first], clear)).variables).toEqual({});
  expect((await grant(partner, 'sync', [first, second])).variables).toEqual({});
  expect(await seen(partner, first)).toEqual([20]);
  expect((await grant(await newPartner(project), 'sync', [first, second])).variables).toEqual({});
});

test('an operation stays fixed when it comes again in another bundle, or in a request', async () => {
  const partner = await newPartner(project);
  const [mine, theirs] = [orders('Mine'), orders('Theirs')];
  await grant(partner, 'mine', [mine], { variables: { shop: 1 } });
  const { body: request } = await partner.rest('POST', `${API}/requests`, {
    name: 'again',
    documents: [mine, '{ ordersRows { count } }'],
  });
  expect((await project.rest('POST', `${API}/requests/${request.id}/approve`)).body).toMatchObject({
    carriedOver: ['shop'],
    warnings: [expect.stringMatching(/^An unnamed operation reaches ordersRows/)],
  });
  expect(await seen(partner, mine)).toEqual([10]);

  expect((await grant(partner, 'theirs', [theirs], { variables: { shop: 2 } })).carriedOver).toEqual([]);
  expect((await grant(partner, 'both', [mine, theirs])).message).toMatch(/fix \$shop differently/);
});

test('a grant warns of each operation whose rows no fixed variable limits', async () => {
  const OWN = '{ shopId: { eq: $shop } }';
  const read = (name, given, more = '') =>
    `query ${name}($shop: Int) { ordersRows(${given}) { count } ${more} }`;
  const partner = await newPartner(project);
  const { warnings } = await grant(
    partner,
    'mixed',
    [
      read('Bound', `filter: { and: [{ id: { gt: 0 } }, ${OWN}] }`),
      read('EitherBound', `filter: { or: [${OWN}, { id: { eq: $shop } }] }`),
      'mutation BoundInsert($shop: Int) { insertOrdersRows(rows: [{ id: 3, shopId: $shop }]) { count } }',
      'query NoTable { datasets { total } }',
      read('OpenBeside', `filter: ${OWN}`, '...Any'),
      'fragment Any on Query { ordersRow(id: 20) { id } }',
      read('OpenEither', `filter: { or: [${OWN}, { id: { gt: 0 } }] }`),
      read('OpenNot', `filter: { not: ${OWN} }`),
      read('OpenPaged', 'first: $shop'),
      'mutation OpenSet($shop: Int, $id: Int!) { updateOrdersRows(filter: { id: { eq: $id } }, set: { shopId: $shop }) { count } }',
      'subscription OpenWatch { ordersRowChanged { row { id } } }',
    ],
    { variables: { shop: 1 } },
  );
  expect(warnings.map((warning) => warning.split(' with ')[0])).toEqual([
    'OpenBeside reaches ordersRow',
    'OpenEither reaches ordersRows',
    'OpenNot reaches ordersRows',
    'OpenPaged reaches ordersRows',
    'OpenSet reaches updateOrdersRows',
    'OpenWatch reaches ordersRowChanged',
  ]);
  expect(
    await project.graphql(`{ operationBundleGrants(clientId: "${partner.clientId}") { warnings } }`),
  ).toEqual({
    operationBundleGrants: [{ warnings }],
  });
});

test('an upsert is limited only by a fixed variable in its key', async () => {
  await project.sql('CREATE TABLE stock (shop_id int, id int, code int UNIQUE, PRIMARY KEY (shop_id, id))');
  const upsert = (name, table, on = '', declared = '') =>
    `mutation ${name}($id: Int, $shop: Int ${declared}) { upsert${table}Rows(rows: [{ id: $id, shopId: $shop }] ${on}) { count } }`;
  const partner = await newPartner(project);
  const { warnings } = await grant(
    partner,
    'upserts',
    [
      upsert('BoundByPrimaryKey', 'Stock'),
      upsert('BoundByOn', 'Stock', 'on: ["shop_id", "id"]'),
      upsert('OpenByOn', 'Stock', 'on: "code"'),
      upsert('OpenByPrimaryKey', 'Orders'),
      upsert('OpenToChoose', 'Stock', 'on: $on', '$on: [String!]'),
    ],
    { variables: { shop: 1 } },
  );
  expect(warnings.map((warning) => warning.split(' ')[0])).toEqual([
    'OpenByOn',
    'OpenByPrimaryKey',
    'OpenToChoose',
  ]);
  expect(
    await project.graphql(`{ operationBundleGrants(clientId: "${partner.clientId}") { warnings } }`),
  ).toEqual({
    operationBundleGrants: [{ warnings }],
  });
});
