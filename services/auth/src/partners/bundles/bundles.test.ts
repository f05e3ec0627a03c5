import { createHash } from 'node:crypto';
import { eventually, newMember, newPartner, newProject } from '@braid/testing';
import { unzipSync } from 'fflate';
import { buildSchema, getIntrospectionQuery, parse, validate } from 'graphql';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

const ORDERS = `query Orders($shop: Int!, $first: Int) {
  ordersRows(filter: { shopId: { eq: $shop } }, first: $first) { items { ...Line ...Money } }
}`;
const FRAGMENTS = [
  'fragment Line on OrdersRow { id state shop { name } }',
  'fragment Money on OrdersRow { total }',
];
const SENT = [ORDERS, ...FRAGMENTS].join('\n');
const WATCH =
  'subscription Watch($shop: Int!) { ordersRowChanged(filter: { shopId: { eq: $shop } }) { row { id } } }';
const OWN_ROWS = { ordersRows: { items: [{ id: 1, state: 'open', shop: { name: 'North' }, total: 10 }] } };
const API = '/api/v1/platform';
const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const byHash = (sha256Hash) => ({ persistedQuery: { version: 1, sha256Hash } });

let project, partner, bundleId;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`CREATE TYPE state AS ENUM ('open', 'paid');
    CREATE TABLE shop (id int PRIMARY KEY, name text NOT NULL, secret_margin int);
    CREATE TABLE orders (id int PRIMARY KEY, shop_id int REFERENCES shop, total int NOT NULL, state state, memo text);
    CREATE TABLE salary (id int PRIMARY KEY);
    INSERT INTO shop VALUES (1, 'North'), (2, 'South'); INSERT INTO orders VALUES (1, 1, 10, 'open'), (2, 2, 20, 'paid')`);
  partner = await newPartner(project);
  bundleId = await partner.approve([ORDERS, ...FRAGMENTS, WATCH], { variables: { shop: 1 } });
});

const post = async (body, api = partner, headers) => (await api.rest('POST', '/graphql', body, headers)).body;
const create = (name, documents) => project.rest('POST', `${API}/bundles`, { name, documents });
const socketOf = ({ token }) =>
  createClient({
    url: `${project.url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    retryAttempts: 0,
    connectionParams: { authorization: `Bearer ${token}` },
  });

test('an approved operation runs with no policy, however it is spaced, and a fixed variable wins', async () => {
  const respelt = `# Mine\n${FRAGMENTS[1]}${ORDERS.replace(/\s+/g, ' ').replaceAll(',', '')}\n\n${FRAGMENTS[0]}`;
  expect(await partner.graphql(SENT)).toEqual(OWN_ROWS);
  expect(await partner.graphql(respelt, { shop: 2 })).toEqual(OWN_ROWS);
  expect(await partner.graphql(SENT, { first: 0 })).toEqual({ ordersRows: { items: [] } });
  expect(await partner.graphql(SENT, {}, { 'x-braid-path': 'planned' })).toEqual(OWN_ROWS);

  const [{ hash }] = (await project.rest('GET', `${API}/bundles/${bundleId}`)).body.operations;
  for (const body of [
    { extensions: byHash(hash) },
    { documentId: `sha256:${hash}` },
    { query: `${SENT} ${WATCH}`, operationName: 'Orders' },
  ])
    expect(await post(body)).toEqual({ data: OWN_ROWS });
  expect((await partner.rest('GET', `/graphql?documentId=${hash}`)).body).toEqual({ data: OWN_ROWS });
});

test('anything else gets one answer, on every way in', async () => {
  const refusal = [
    {
      message: 'This operation is not approved for your client.',
      extensions: { code: 'OPERATION_NOT_APPROVED' },
    },
  ];
  const salaries = '{ salaryRows { count } }';
  for (const query of [
    salaries,
    '{ salaryRow }',
    '{ __typename }',
    getIntrospectionQuery(),
    '{',
    SENT.replace('total', 'total memo'),
    `${SENT} query Other ${salaries}`,
    `${SENT} fragment Spare on SalaryRow { id }`,
  ]) {
    expect(await post({ query, operationName: 'Orders' })).toEqual({ errors: refusal });
    expect(await post({ query, extensions: byHash(sha256(query)) })).toEqual({ errors: refusal });
  }
  expect((await partner.rest('GET', `/graphql?query=${salaries}`)).body).toEqual({ errors: refusal });
  expect(await post([{ query: SENT }, { query: salaries }])).toMatchObject({
    errors: [{ extensions: { code: 'BAD_REQUEST' } }],
  });

  await post({ query: salaries, extensions: byHash(sha256(salaries)) }, project);
  expect(await post({ extensions: byHash(sha256(salaries)) })).toEqual(
    await post({ extensions: byHash('unknown') }),
  );
  expect(await post({ query: SENT }, await newPartner(project))).toEqual({ errors: refusal });
  expect(await post({ query: SENT }, partner, { environment: 'other' })).toEqual({ errors: refusal });
  const [real, missing] = [
    await partner.rest('GET', '/api/rest/salary'),
    await partner.rest('GET', '/api/rest/nothing'),
  ];
  expect([real.status, real.body.detail]).toEqual([403, missing.body.detail]);

  const socket = socketOf(partner);
  await expect(
    socket.iterate({ query: 'subscription { salaryRowChanged { row { id } } }' }).next(),
  ).rejects.toEqual(refusal);
  expect((await socket.iterate({ query: SENT }).next()).value).toEqual({ data: OWN_ROWS });
  await socket.dispose();
});

test('a subscription sees its own rows, and ends with its grant', async () => {
  const watcher = await newPartner(project);
  const id = await watcher.approve([WATCH], { variables: { shop: 2 } });
  const socket = socketOf(watcher);
  const changes = socket.iterate({ query: WATCH });
  const touchUntil = async (next) => {
    let result;
    void next.then((step) => (result = step.value));
    return eventually(async () => {
      await project.sql('UPDATE orders SET memo = random()');
      expect(result).toBeDefined();
      return result;
    });
  };
  expect(await touchUntil(changes.next())).toEqual({ data: { ordersRowChanged: { row: { id: 2 } } } });
  await project.rest('DELETE', `${API}/grants?bundleId=${id}&clientId=${watcher.clientId}`);
  const firstError = async () => {
    for await (const reply of changes) if (reply.errors) return { value: reply };
  };
  expect(await touchUntil(firstError())).toMatchObject({
    errors: [{ extensions: { code: 'OPERATION_NOT_APPROVED' } }],
  });
  await socket.dispose();
});

test('a bundle must fit the supergraph, and its versions never change', async () => {
  const problemOf = async (...documents) => (await create('bad', documents)).body.message;
  expect(await problemOf('query Typo { ordersRows { itms } }')).toMatch(/^Typo: Cannot query field "itms"/);
  expect(await problemOf('{ __schema { types { name } } }')).toMatch(/introspection/);
  expect(await problemOf('mutation { createApiKey(input: { name: "x" }) { key } }')).toMatch(
    /changes who has access/,
  );
  expect(await problemOf(WATCH, '\n{')).toMatch(/^Document 2, line 2: Syntax Error/);
  expect(await problemOf(ORDERS)).toMatch(/no fragment "Line"/);
  expect(await problemOf('query A { __typename }', 'query A { me { id } }')).toMatch(/the name "A"/);

  const [first, same, second] = [
    await create('v', [WATCH]),
    await create('v', [WATCH]),
    await create('v', [SENT]),
  ];
  expect([first, same, second].map(({ body }) => body.version)).toEqual([1, 1, 2]);
  expect((await project.rest('GET', `${API}/bundles/v@1`)).body).toEqual(first.body);

  const grant = { bundleId: 'v', clientId: partner.clientId };
  const member = await newMember(project, { grants: { master: 'write' } });
  expect((await member.rest('POST', `${API}/grants`, grant)).status).toBe(403);
  expect(
    (await project.rest('POST', `${API}/grants`, { ...grant, variables: { shp: 1 } })).body.message,
  ).toMatch(/\$shp/);
  expect(
    (await project.rest('POST', `${API}/grants`, { ...grant, variables: { shop: 'one' } })).body.message,
  ).toMatch(/Int cannot/);
});

test("Apollo's and Code Generator's manifests bring their ids", async () => {
  const other = await newPartner(project);
  const apollo = {
    format: 'apollo-persisted-query-manifest',
    version: 1,
    operations: [{ id: 'shops-1', name: 'Shops', type: 'query', body: 'query Shops { shopRows { count } }' }],
  };
  await other.approve([
    JSON.stringify(apollo),
    JSON.stringify({ '9f2a': 'query Who { datasets { total } salaryRows { count } }' }),
  ]);
  expect(await post({ extensions: byHash('shops-1') }, other)).toEqual({ data: { shopRows: { count: 2 } } });
  expect(await post({ documentId: '9f2a' }, other)).toEqual({
    data: { datasets: { total: 0 }, salaryRows: { count: 0 } },
  });
});

test('the kit has the operations, their types, and no more of the schema', async () => {
  const zip = await fetch(`${project.url}${API}/bundles/${bundleId}/kit.zip`, {
    headers: { authorization: `Bearer ${partner.token}` },
  });
  const files = Object.fromEntries(
    Object.entries(unzipSync(new Uint8Array(await zip.arrayBuffer()))).map(([name, bytes]) => [
      name,
      Buffer.from(bytes).toString(),
    ]),
  );
  expect(validate(buildSchema(files['schema.graphql']), parse(files['operations.graphql']))).toEqual([]);
  expect(Object.values(files).join()).not.toMatch(/salary|secretMargin|memo|Mutation|dataset/i);
  expect(files['types.ts']).toMatch(/type OrdersQueryVariables = Exact<\{\s+first\?:[^}]*\}>/);
  expect(files['types.ts']).toMatch(
    /type OrdersQuery = .*id: number, state\?: StateEnum \| null, total: number/,
  );
  expect(await post({ query: files['operations.graphql'], operationName: 'Orders' })).toEqual({
    data: OWN_ROWS,
  });

  expect((await (await newPartner(project)).rest('GET', `${API}/bundles/${bundleId}/kit`)).status).toBe(404);
  const [grant] = (await partner.rest('GET', `${API}/grants`)).body.data;
  expect([grant.fixedVariables, grant.variables]).toEqual([['shop'], undefined]);
});

test('a partner requests a bundle and learns nothing by it, and an admin decides once', async () => {
  const asker = await newPartner(project);
  const request = async (documents) =>
    (await asker.rest('POST', `${API}/requests`, { name: 'sync', documents })).body;
  const decide = ({ id }, how, body, api = project) => api.rest('POST', `${API}/requests/${id}/${how}`, body);
  const [wrong, right] = [await request(['{ nothing }']), await request([SENT])];
  expect([wrong.status, right.status]).toEqual(['pending', 'pending']);

  expect((await decide(right, 'approve', {}, asker)).status).toBe(403);
  expect((await decide(wrong, 'approve')).body.message).toMatch(/Cannot query field "nothing"/);
  await decide(wrong, 'decline', { note: 'No such thing' });
  await decide(right, 'approve', { variables: { shop: 1 } });
  expect((await decide(right, 'decline')).status).toBe(409);
  expect((await asker.rest('GET', `${API}/requests`)).body.data).toMatchObject([
    { status: 'approved' },
    { status: 'declined', note: 'No such thing' },
  ]);
  expect((await partner.rest('GET', `${API}/requests`)).body.data).toEqual([]);
  expect(await asker.graphql(SENT)).toEqual(OWN_ROWS);
});
