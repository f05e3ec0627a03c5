import { ADMIN_KEY, eventually, newProject } from '@braid/testing';
import WebSocket from 'ws';

// JavaScript would round these numbers itself, so the tests send and compare text.
const SENT =
  '{"a":[1e400,-0.1000000000000000055],"ref":812345678901234567,"price":1.10,"note":"\\"1.10\\\\"}';
const LITERAL =
  '{ a: [1e400, -0.1000000000000000055], ref: 812345678901234567, price: 1.10, note: "\\"1.10\\\\" }';

let project;
let ids = 0;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`CREATE TABLE doc (id bigint PRIMARY KEY, plain json, body jsonb, parts jsonb[], ratio float8, size int, price numeric);
    INSERT INTO doc (id, plain, body, ratio) VALUES (0, '${SENT}', '{"ref": 812345678901234567}', 1e23)`);
});

const headers = () => ({ authorization: `Bearer ${ADMIN_KEY}`, 'x-project-id': project.projectId });
async function send(method, path, body, more) {
  const options = { method, body, headers: { 'content-type': 'application/json', ...headers(), ...more } };
  return (await fetch(project.url + path, options)).text();
}
const operation = (query, variables = '{}') => `{"query":${JSON.stringify(query)},"variables":${variables}}`;
const stored = async (id, column) =>
  (await project.sql(`SELECT ${column}::text AS text FROM doc WHERE id = ${id}`))[0]?.text;

describe.each(['direct', 'planned'])('on the %s path', (path) => {
  const graphql = (...parts) => send('POST', '/graphql', operation(...parts), { 'x-braid-path': path });

  test.each([
    [
      'a literal',
      (id) => [`mutation { insertDocRows(rows: [{ id: ${id}, plain: ${LITERAL} }]) { items { plain } } }`],
    ],
    [
      "a variable's default",
      (id) => [
        `mutation ($v: JSON = ${LITERAL}) { insertDocRows(rows: [{ id: ${id}, plain: $v }]) { items { plain } } }`,
      ],
    ],
    [
      'a variable',
      (id) => [
        'mutation ($rows: [DocRowInput!]!) { insertDocRows(rows: $rows) { items { plain } } }',
        `{"rows":[{"id":${id},"plain":${SENT}}]}`,
      ],
    ],
  ])('%s keeps every digit, in and out', async (_name, request) => {
    const id = ++ids;
    expect(await graphql(...request(id))).toBe(`{"data":{"insertDocRows":{"items":[{"plain":${SENT}}]}}}`);
    expect(await stored(id, 'plain')).toBe(SENT);
  });

  test('a filter tells neighbouring numbers apart', async () => {
    const query = 'query ($v: JSON) { docRows(filter: { id: { eq: 0 }, body: { contains: $v } }) { count } }';
    expect(await graphql(query, '{"v":{"ref":812345678901234567}}')).toContain('"count":1');
    expect(await graphql(query, '{"v":{"ref":812345678901234568}}')).toContain('"count":0');
  });

  test('the other types read the same spellings as their own', async () => {
    const id = ++ids;
    const row = `{"id":${id}.0,"ratio":0.10000000000000001,"size":2.0,"price":0.1000000000000000055,"parts":[1.10],"body":1.10}`;
    const query =
      'mutation ($row: DocRowInput!) { insertDocRows(rows: [$row]) { items { ratio size price parts body } } }';
    expect(await graphql(query, `{"row":${row}}`)).toContain(
      '{"ratio":0.1,"size":2,"price":"0.1000000000000000055","parts":[1.10],"body":1.10}',
    );
    expect(JSON.parse(await graphql('{ docRow(id: 0) { ratio } }'))).toEqual({
      data: { docRow: { ratio: 1e23 } },
    });
  });

  test('executeSql keeps every digit', async () => {
    const sql =
      "SELECT plain, ARRAY[body, NULL] AS bodies, '{NaN}'::float8[] AS floats FROM doc WHERE id = 0";
    const input = `{ projectId: "${project.projectId}", environmentName: "master", sql: "${sql}" }`;
    expect(await graphql(`mutation { executeSql(input: ${input}) { rows } }`)).toContain(
      `[{"plain":${SENT},"bodies":[{"ref":812345678901234567},null],"floats":["NaN"]}]`,
    );
  });

  test("as text, JSON's null differs from an empty column", async () => {
    const id = ++ids;
    const insert = (body) =>
      graphql(`mutation { insertDocRows(rows: [{ id: ${id}, body: ${body}, plain: null }], jsonAsText: true) {
        items { body(asText: true) plain(asText: true) } } }`);
    expect(await insert('"{oops"')).toContain('"column":"body"');
    expect(await insert('{ a: 1 }')).toContain('must be JSON text');
    expect(await insert('"null"')).toContain('{"body":"null","plain":null}');
  });
});

test('REST keeps every digit in rows, patches, filters and ids', async () => {
  const id = '812345678901234567';
  expect(await send('POST', '/api/rest/doc?select=plain', `{"id":${id},"plain":${SENT},"size":2.0}`)).toBe(
    `{"data":{"plain":${SENT}}}`,
  );
  await send('PATCH', `/api/rest/doc/${id}`, '{"body":{"deep":{"n":9007199254740993}}}');
  expect(await stored(id, 'body')).toBe('{"deep": {"n": 9007199254740993}}');
  const find = (n) => send('GET', `/api/rest/doc?select=id&body=contains.{"deep":{"n":${n}}}`);
  expect(await find('9007199254740993')).toContain(id);
  expect(await find('9007199254740992')).not.toContain(id);
  expect(await send('POST', '/api/rest/doc/_query', `{"filter":{"id":${id}},"limit":1.0}`)).toContain(id);
  expect(await send('DELETE', '/api/rest/doc/_bulk', `{"ids":[${id}]}`)).toBe('{"data":{"count":1}}');
});

test('a WebSocket keeps every digit, both ways', async () => {
  const socket = new WebSocket(`${project.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const heard = [];
  socket.on('message', (message) => heard.push(String(message)));
  await new Promise((resolve) => socket.on('open', resolve));
  socket.send(JSON.stringify({ type: 'connection_init', payload: headers() }));
  await eventually(() => expect(heard).toHaveLength(1));

  const start = (id, ...parts) =>
    socket.send(`{"id":"${id}","type":"subscribe","payload":${operation(...parts)}}`);
  start('live', 'subscription { docRowChanged { row { plain } } }');
  await eventually(() => {
    const insert = `mutation ($v: JSON) { insertDocRows(rows: [{ id: ${++ids}, plain: $v }]) { items { plain } } }`;
    start(ids, insert, `{"v":${SENT}}`);
    expect(heard).toContainEqual(expect.stringContaining(`"row":{"plain":${SENT}}`));
    expect(heard).toContainEqual(expect.stringContaining(`"items":[{"plain":${SENT}}]`));
  });
  socket.close();
});
