import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { ADMIN_KEY, newProject } from '@braid/testing';
import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { Client, fetchExchange } from '@urql/core';
import { buildClientSchema, getIntrospectionQuery, parse, printSchema } from 'graphql';
import { auditServer } from 'graphql-http';

let project, url, headers;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`CREATE TYPE size AS ENUM ('small', 'large');
    CREATE TABLE cake (id int PRIMARY KEY, name text NOT NULL, size size); INSERT INTO cake VALUES (1, 'Lemon', 'small')`);
  url = `${project.url}/graphql`;
  headers = { authorization: `Bearer ${ADMIN_KEY}`, 'x-project-id': project.projectId };
});

const CAKE = 'query Cake($id: Int!) { cakeRow(id: $id) { id name size } }';
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

test('every MUST and SHOULD audit of graphql-http passes', async () => {
  const fetchFn = (input, init) => fetch(input, { ...init, headers: { ...headers, ...init?.headers } });
  const results = (await auditServer({ url, fetchFn })).filter(({ name }) => /^(MUST|SHOULD)/.test(name));
  expect(results.length).toBeGreaterThan(30);
  expect(
    results.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([]);
});

test('Apollo Client works, with persisted queries over GET', async () => {
  const sent = [];
  const counting = (input, init) => (sent.push(init.method), fetch(input, init));
  const link = new PersistedQueryLink({ sha256, useGETForHashedQueries: true }).concat(
    new HttpLink({ uri: url, headers, fetch: counting }),
  );
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const read = (fetchPolicy) => client.query({ query: gql(CAKE), variables: { id: 1 }, fetchPolicy });
  expect((await read('network-only')).data.cakeRow).toEqual({
    __typename: 'CakeRow',
    id: 1,
    name: 'Lemon',
    size: 'small',
  });
  await read('network-only');
  expect(sent).toEqual(['GET', 'POST', 'GET']);

  await client.mutate({
    mutation: gql(
      'mutation { updateCakeRows(filter: { id: { eq: 1 } }, set: { size: large }) { items { id size } } }',
    ),
  });
  expect((await read('cache-only')).data.cakeRow.size).toBe('large');
});

test('a persisted query must have its own hash', async () => {
  const extensions = { persistedQuery: { version: 1, sha256Hash: sha256(CAKE) } };
  expect((await project.rest('POST', '/graphql', { query: '{ me { id } }', extensions })).status).toBe(400);
});

test('urql works, and sees error codes', async () => {
  const client = new Client({ url, exchanges: [fetchExchange], fetchOptions: { headers } });
  expect((await client.query(CAKE, { id: 1 })).data.cakeRow.name).toBe('Lemon');
  const { error } = await client.mutation('mutation { insertCakeRows(rows: [{ id: 2 }]) { count } }', {});
  expect(error.graphQLErrors[0].extensions).toMatchObject({ code: 'NOT_NULL_CONSTRAINT', column: 'name' });
});

test('GraphQL Code Generator makes types from introspection', async () => {
  const schema = parse(printSchema(buildClientSchema(await project.graphql(getIntrospectionQuery()))));
  const types = await codegen({
    filename: 'types.ts',
    schema,
    documents: [{ document: parse(`${CAKE} subscription Cakes { cakeRowChanged { row { name } } }`) }],
    config: {},
    plugins: [{ typescript: {} }, { operations: {} }],
    pluginMap: { typescript, operations },
  });
  expect(types).toMatch(/type CakeQuery = .*id: number, name: string, size\?: SizeEnum \| null/);
  expect(types).toContain('type CakesSubscription =');
});

test('a mutation is not run from a URL', async () => {
  const query = encodeURIComponent('mutation { deleteCakeRows(filter: { id: { eq: 1 } }) { count } }');
  expect(await project.rest('GET', `/graphql?query=${query}`)).toMatchObject({
    status: 405,
    headers: { allow: 'POST' },
  });
});

test('GraphiQL is one page that may load nothing from elsewhere', async () => {
  const page = await fetch(url, { headers: { accept: 'text/html' } });
  const html = await page.text();
  expect(html).toContain('"endpoint":"/graphql"');
  expect(html).not.toMatch(/<(script|link)[^>]{0,80}(src|href)="(https?:)?\/\//);
  expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'self'/);
});

test('only the origins in the setting get CORS headers, on GraphQL and REST', async () => {
  for (const path of ['/graphql?query={__typename}', '/api/rest/cake']) {
    const allowed = async (origin) =>
      (await project.rest('GET', path, undefined, { origin })).headers['access-control-allow-origin'];
    expect(await allowed('https://app.example.com')).toBe('https://app.example.com');
    expect(await allowed('https://other.example.com')).toBeUndefined();
    const asking = {
      origin: 'https://app.example.com',
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization',
    };
    const preflight = await fetch(project.url + path, { method: 'OPTIONS', headers: asking });
    expect([preflight.status, preflight.headers.get('access-control-allow-headers')]).toEqual([
      204,
      'authorization',
    ]);
  }
});

test('a client that offers to upgrade to HTTP/2 is answered over HTTP/1.1', async () => {
  const offer = { ...headers, 'content-type': 'application/json', connection: 'Upgrade', upgrade: 'h2c' };
  const [response] = await once(
    request(url, { method: 'POST', headers: offer }).end('{"query":"{ cakeRows { count } }"}'),
    'response',
  );
  expect((await response.toArray()).join('')).toBe('{"data":{"cakeRows":{"count":1}}}');
});
