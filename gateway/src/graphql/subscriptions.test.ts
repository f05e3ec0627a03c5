import { ADMIN_KEY, configureAuth, eventually, newEndUser, newProject } from '@braid/testing';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

let project, ada, bo;
const clients = [];
beforeAll(async () => {
  project = await newProject();
  ada = await newEndUser(project);
  bo = await newEndUser(project);
  await project.sql(`CREATE TABLE room (id int PRIMARY KEY, name text); INSERT INTO room VALUES (1, 'Hall');
    CREATE TABLE message (id bigint PRIMARY KEY, room_id int REFERENCES room, reader uuid, body text, secret text)`);
  await project.policy('room', 'authenticated', ['READ']);
  await project.policy('message', 'authenticated', ['READ'], {
    filter: { reader: '$user.id' },
    columns: ['id', 'room_id', 'body'],
  });
});
afterAll(() => Promise.all(clients.map((client) => client.dispose())));

function listen(token, query) {
  const client = createClient({
    url: `${project.url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    retryAttempts: 0,
    connectionParams: {
      ...(token && { Authorization: `Bearer ${token}` }),
      'x-project-id': project.projectId,
    },
  });
  clients.push(client);
  const heard = [];
  const ended = new Promise((resolve) =>
    client.subscribe({ query }, { next: (reply) => heard.push(reply), error: resolve, complete: resolve }),
  );
  return { heard, ended };
}

let probes = 0;
/** The protocol does not say when a subscription has begun, so this writes until one is heard. */
async function begun({ heard }, reader) {
  await eventually(async () => {
    if (heard.length === 0)
      await project.sql(`INSERT INTO message VALUES (${-++probes}, 1, '${reader}', 'probe')`);
    expect(heard).not.toEqual([]);
  });
  return () =>
    heard
      .map(({ data, errors }) => errors ?? data.messageRowChanged)
      .filter(({ row }) => row?.body !== 'probe');
}

const CHANGES = 'subscription { messageRowChanged { operation row { id body room { name } } } }';

test('changes go, in order, to those who may read the row', async () => {
  const adas = await begun(listen(ada.token, CHANGES), ada.id);
  const filtered =
    'subscription { messageRowChanged(filter: { body: { ne: "hi" } }, operations: [INSERT]) { row { body } } }';
  const admins = await begun(listen(ADMIN_KEY, filtered), bo.id);
  await project.sql(`
    INSERT INTO message VALUES (1, 1, '${bo.id}', 'for Bo'), (9007199254740993, 1, '${ada.id}', 'hi');
    UPDATE message SET body = 'edited' WHERE id > 0; DELETE FROM message WHERE id > 0;
    INSERT INTO message VALUES (2, NULL, '${ada.id}', 'last')`);

  const row = (body) => ({ id: '9007199254740993', body, room: { name: 'Hall' } });
  await eventually(() =>
    expect([adas().at(-1)?.row.body, admins().at(-1)?.row.body]).toEqual(['last', 'last']),
  );
  expect(adas().slice(0, -1)).toEqual([
    { operation: 'INSERT', row: row('hi') },
    { operation: 'UPDATE', row: row('edited') },
    { operation: 'DELETE', row: row('edited') },
  ]);
  expect(admins()).toEqual([{ row: { body: 'for Bo' } }, { row: { body: 'last' } }]);
});

test('a subscription is refused as a query would be', async () => {
  const codeOf = async (token, query) => (await listen(token, query).ended)[0].extensions.code;
  expect(await codeOf(ada.token, 'subscription { messageRowChanged { row { secret } } }')).toBe('FORBIDDEN');
  expect(await codeOf(ada.token, 'subscription { messageRowChanged { row { nope } } }')).toBe(
    'GRAPHQL_VALIDATION_FAILED',
  );
  expect(await codeOf(undefined, CHANGES)).toBe('UNAUTHENTICATED');
  expect(await listen('wrong', CHANGES).ended).toMatchObject({ code: 4403 });
  await expect(ada.graphql(CHANGES)).rejects.toThrow('WebSocket');
});

test('a query works over the socket too', async () => {
  const { heard, ended } = listen(ada.token, '{ roomRow(id: 1) { name } }');
  await ended;
  expect(heard).toEqual([{ data: { roomRow: { name: 'Hall' } } }]);
});

test('the socket closes when its token is revoked', async () => {
  const subscription = listen(bo.token, CHANGES);
  await begun(subscription, bo.id);
  expect((await bo.rest('POST', '/auth/logout', {})).status).toBeLessThan(300);
  expect(await subscription.ended).toMatchObject({ code: 4403 });
});

test('the socket closes when its token expires', async () => {
  await configureAuth(project, { accessTokenSeconds: 4 });
  const cy = await newEndUser(project);
  const subscription = listen(cy.token, CHANGES);
  await begun(subscription, cy.id);
  expect(await subscription.ended).toMatchObject({ code: 4403 });
});

test('a policy that is narrowed holds for subscriptions that are open', async () => {
  const subscription = listen(ada.token, CHANGES);
  const heard = await begun(subscription, ada.id);
  await project.policy('message', 'authenticated', ['READ'], { columns: ['id'] });
  await project.sql(`INSERT INTO message VALUES (3, 1, '${ada.id}', 'unseen')`);
  await subscription.ended;
  expect(heard()).toMatchObject([[{ extensions: { code: 'FORBIDDEN' } }]]);
});

test("a change to a table that inherits is heard as its parent's, whatever the types of its columns", async () => {
  await project.sql(`CREATE TABLE place (id int, labels hstore, name text COLLATE "und-x-icu");
    CREATE TABLE city (mayor text) INHERITS (place)`);
  const { heard } = listen(
    ADMIN_KEY,
    'subscription { placeRowChanged(filter: { name: { lt: "B" } }) { row { id labels } } }',
  );
  await eventually(async () => {
    await project.sql(
      `INSERT INTO city VALUES (1, 'a=>NULL', 'a', 'Ada'), (2, NULL, 'a', 'Bo'), (3, '', 'a', 'Cy')`,
    );
    expect(heard.length).toBeGreaterThan(2);
  }, 10_000);
  expect(heard.slice(0, 3).map(({ data, errors }) => errors ?? data.placeRowChanged.row)).toEqual([
    { id: 1, labels: '"a"=>NULL' },
    { id: 2, labels: null },
    { id: 3, labels: '' },
  ]);
});
