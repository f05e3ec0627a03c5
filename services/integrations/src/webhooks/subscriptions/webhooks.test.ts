import { eventually, newMember, newProject, startReceiver } from '@braid/testing';

const BASE = '/api/rest/_webhooks';
let project, receiver;
beforeEach(async () => {
  project = await newProject();
  await project.sql('CREATE TABLE account (id bigint PRIMARY KEY, owner text, balance numeric)');
});
afterEach(() => receiver.close());

const subscribe = (fields, caller = project) =>
  caller.rest('POST', BASE, {
    projectId: project.projectId,
    environment: 'master',
    table: 'account',
    events: ['INSERT', 'UPDATE', 'DELETE'],
    url: receiver.url,
    secret: 'top secret',
    ...fields,
  });
const triggers = () => project.sql("SELECT FROM pg_trigger WHERE tgrelid = 'account'::regclass");

test('each committed change arrives with all its digits, and one that rolled back does not', async () => {
  receiver = await startReceiver();
  await subscribe({ select: ['id', 'balance'] });
  await expect(project.sql('INSERT INTO account VALUES (1); SELECT 1 / 0')).rejects.toThrow(
    'division by zero',
  );
  await project.sql(`INSERT INTO account VALUES (9007199254740993, 'Ada', 0.10);
    UPDATE account SET owner = 'Ada', balance = 0.20; DELETE FROM account`);

  await eventually(() => expect(receiver.received).toHaveLength(3));
  const bodyOf = (event) => receiver.received.find(({ headers }) => headers['x-archie-event'] === event).body;
  expect(bodyOf('INSERT')).toContain('"record":{"id":9007199254740993,"balance":0.10}');
  expect(JSON.parse(bodyOf('UPDATE')).changed_fields).toEqual(['balance']);
  expect(bodyOf('DELETE')).toContain('"record":{"id":9007199254740993,"balance":0.20}');
});

test('a failed delivery is retried, and the history shows it without the secret', async () => {
  receiver = await startReceiver((_request, count) => (count === 1 ? 500 : 204));
  const { headers } = await subscribe();
  await project.sql('INSERT INTO account VALUES (1)');
  await eventually(async () => {
    const { body } = await project.rest('GET', headers.location);
    expect(body.data.deliveries).toMatchObject([{ status: 'succeeded', attempts: 2, httpStatus: 204 }]);
    expect(JSON.stringify(body)).not.toMatch(/secret/i);
  });
});

test('a webhook is listed, edited and deleted, and then its table has no trigger', async () => {
  receiver = await startReceiver();
  const { headers } = await subscribe();
  expect(await triggers()).toHaveLength(1);
  expect((await project.rest('PATCH', headers.location, { active: false })).body.data.active).toBe(false);
  expect((await project.rest('GET', BASE)).body.data).toMatchObject([{ table: 'account', active: false }]);
  expect((await (await newProject()).rest('GET', headers.location)).status).toBe(404);

  expect((await project.rest('DELETE', headers.location)).status).toBe(204);
  await eventually(async () => expect(await triggers()).toHaveLength(0));
});

test('a subscription that cannot work is refused with its cause', async () => {
  receiver = await startReceiver();
  expect(await subscribe({ table: 'missing' })).toMatchObject({
    status: 404,
    body: { type: '/errors/table-not-found' },
  });
  expect(await subscribe({ events: ['TRUNCATE'] })).toMatchObject({
    status: 422,
    body: { errors: [{ field: 'events.0' }] },
  });
  expect(await subscribe({ select: ['nope'] })).toMatchObject({
    status: 422,
    body: { detail: expect.stringContaining('nope') },
  });
  expect(await subscribe({ url: 'ftp://example.test' })).toMatchObject({ status: 422 });
  expect(await subscribe({ environment: 'other' })).toMatchObject({ status: 400 });
  expect((await project.rest('GET', BASE)).body.data).toEqual([]);
});

test('a member subscribes with a grant to write, and a stranger cannot read what was sent', async () => {
  receiver = await startReceiver();
  const [writer, reader, stranger] = await Promise.all(
    [{ master: 'write' }, { master: 'read' }, {}].map((grants) => newMember(project, { grants })),
  );
  expect((await subscribe({}, reader)).status).toBe(403);
  const { status, body } = await subscribe({}, writer);
  expect(status).toBe(201);
  const { id } = body.data;
  expect((await writer.rest('PATCH', `${BASE}/${id}`, { select: ['owner'] })).status).toBe(200);

  await project.sql("INSERT INTO account VALUES (1, 'Ada', 0)");
  const delivery = await eventually(async () => {
    const { webhook } = await writer.graphql(
      `{ webhook(id: "${id}") { deliveries { id log { url headers } } } }`,
    );
    expect(webhook.deliveries).toMatchObject([{ log: [{ url: receiver.url }] }]);
    return webhook.deliveries[0];
  });
  const [sent] = receiver.received;
  expect(sent.headers).toMatchObject(Object.fromEntries(new Headers(delivery.log[0].headers)));
  expect(JSON.stringify(delivery)).not.toMatch(/signature/i);
  const query = `{ webhook(id: "${id}") { deliveryBody(deliveryId: "${delivery.id}") } }`;
  expect((await writer.graphql(query)).webhook.deliveryBody).toBe(sent.body);
  await expect(stranger.graphql(query)).rejects.toMatchObject({ code: 'FORBIDDEN' });
});

test('an environment leads to its webhooks and their deliveries, for those who may read it', async () => {
  receiver = await startReceiver();
  const [tested, idle] = [(await subscribe()).body.data, (await subscribe()).body.data];
  for (let count = 0; count < 2; count++) await project.rest('POST', `${BASE}/${tested.id}/test`);
  const walk = `{ projectEnvironments(projectId: "${project.projectId}") { environments { webhooks { items {
    id watchedEnvironment { name } project { slug } client { name } deliveries(limit: 1) { event }
  } } } } }`;
  const common = {
    watchedEnvironment: { name: 'master' },
    project: { slug: project.projectId },
    client: null,
  };
  expect((await project.graphql(walk)).projectEnvironments.environments[0].webhooks.items).toEqual([
    { ...common, id: tested.id, deliveries: [{ event: 'webhook.test' }] },
    { ...common, id: idle.id, deliveries: [] },
  ]);
  const stranger = await newMember(project);
  expect((await stranger.graphql(walk)).projectEnvironments.environments[0].webhooks.items).toEqual([]);
});
