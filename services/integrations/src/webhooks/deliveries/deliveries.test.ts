import { Webhook } from 'standardwebhooks';
import { eventually, newMember, newProject, startReceiver } from '@braid/testing';

async function subscribed(statusFor, fields) {
  const [project, receiver] = [await newProject(), await startReceiver(statusFor)];
  await project.sql('CREATE TABLE item (id bigint PRIMARY KEY, state text, price numeric)');
  const events = ['INSERT', 'UPDATE', 'DELETE'];
  const subscribe = async (more) => {
    const webhook = {
      projectId: project.projectId,
      environment: 'master',
      table: 'item',
      events,
      url: receiver.url,
      secret: 's',
      ...more,
    };
    return (await project.rest('POST', '/api/rest/_webhooks', webhook)).headers.location;
  };
  const path = await subscribe(fields);
  const payloads = (count) =>
    eventually(() => {
      expect(receiver.received).toHaveLength(count);
      return receiver.received.map(({ body }) => JSON.parse(body));
    });
  const read = async () => (await project.rest('GET', path)).body.data;
  return { project, receiver, path, subscribe, payloads, read };
}

test.concurrent('the filter and the selection go by exact values, and follow renames', async () => {
  const filter = { state: { $in: ['open'] }, $or: [{ price: { $gte: 10 } }, { id: '9007199254740993' }] };
  const { project, payloads, read, receiver } = await subscribed(undefined, { filter, select: ['price'] });
  await project.sql(
    "INSERT INTO item VALUES (1, 'open', 9.99), (2, 'shut', 20), (9007199254740992, 'open', 1), (9007199254740993, 'open', 2)",
  );
  expect(await payloads(1)).toMatchObject([{ record: { price: 2 } }]);

  await project.sql('ALTER TABLE item RENAME price TO cost; ALTER TABLE item RENAME TO ware');
  await project.sql("INSERT INTO ware VALUES (3, 'open', 5), (4, 'open', 10.0)");
  expect((await payloads(2))[1]).toMatchObject({ table: 'ware', record: { cost: 10 } });
  await eventually(async () =>
    expect(await read()).toMatchObject({
      table: 'ware',
      select: ['cost'],
      filter: { $or: [{ cost: { $gte: 10 } }, {}] },
    }),
  );
  receiver.close();
});

test.concurrent("a row's changes come in order with rising sequence numbers, cascades included", async () => {
  const { project, payloads, receiver } = await subscribed();
  await project.sql(
    'CREATE TABLE box (id bigint PRIMARY KEY); ALTER TABLE item ADD FOREIGN KEY (id) REFERENCES box ON DELETE CASCADE',
  );
  await project.sql(
    `INSERT INTO box VALUES (1); INSERT INTO item VALUES (1, 'new', 0); ${'UPDATE item SET price = price + 1;'.repeat(20)} DELETE FROM box`,
  );
  const received = await payloads(22);
  expect(received.map(({ record }) => record.price)).toEqual([...Array(21).keys(), 20]);
  expect(received.slice(1).every(({ sequence }, index) => sequence > received[index].sequence)).toBe(true);
  expect(received.at(-1).event).toBe('DELETE');
  receiver.close();
});

test.concurrent(
  'the Standard Webhooks signature holds for both secrets during an overlap, and then for the new one',
  async () => {
    const [first, second] = [`whsec_${btoa('the first secret')}`, 'the second secret'];
    const { project, receiver, path, payloads } = await subscribed(undefined, { secret: first });
    const verifiers = [new Webhook(first), new Webhook(second, { format: 'raw' })];
    const accepted = async (count) => {
      await project.rest('POST', `${path}/test`);
      await payloads(count);
      const { body, headers } = receiver.received.at(-1);
      return Promise.all(
        verifiers
          .map(async (each) => each.verify(body, headers))
          .map((check) => check.then(Boolean, () => false)),
      );
    };
    expect(await accepted(1)).toEqual([true, false]);
    await project.rest('PATCH', path, { secret: second });
    expect(await accepted(2)).toEqual([true, true]);
    await project.rest('PATCH', path, { secret: second, secretOverlapSeconds: 0 });
    expect(await accepted(3)).toEqual([false, true]);
    receiver.close();
  },
);

test.concurrent(
  'five failures open the breaker, which spends no attempts, and a new address gets everything',
  async () => {
    const { project, receiver, path, read } = await subscribed(() => 500);
    await project.sql('INSERT INTO item SELECT generate_series(1, 12)');
    await eventually(async () => expect((await read()).pausedUntil).not.toBeNull());
    const { deliveries, pausedUntil } = await read();
    expect(
      deliveries
        .map(({ attempts }) => attempts)
        .sort()
        .join(''),
    ).toBe('000000011111');
    expect(Date.parse(pausedUntil) - Date.parse(deliveries.at(-1).attemptedAt)).toBeGreaterThanOrEqual(
      120_000,
    );

    const mended = await startReceiver();
    await project.rest('PATCH', path, { url: mended.url });
    await eventually(() => expect(mended.received).toHaveLength(12));
    expect(receiver.received).toHaveLength(5);
    [receiver, mended].forEach((each) => each.close());
  },
);

test.concurrent('Retry-After outranks the schedule, and a delivery can be replayed at once', async () => {
  const { project, receiver, path, read, payloads } = await subscribed((_request, count) =>
    count === 1 ? [503, { 'retry-after': '600' }] : 200,
  );
  await project.sql('INSERT INTO item VALUES (1)');
  await eventually(async () => expect((await read()).deliveries).toMatchObject([{ attempts: 1 }]));
  const [{ id, dueAt, attemptedAt }] = (await read()).deliveries;
  expect(Date.parse(dueAt) - Date.parse(attemptedAt)).toBeGreaterThanOrEqual(600_000);

  expect((await project.rest('POST', `${path}/replay`, { since: '2020-01-01' })).body).toEqual({
    replayed: 0,
  });
  expect((await project.rest('POST', `${path}/replay`, { deliveryId: id })).body).toEqual({ replayed: 1 });
  const [once, again] = await payloads(2);
  expect(again).toEqual(once);
  await eventually(async () =>
    expect((await read()).deliveries).toMatchObject([
      { status: 'succeeded', log: [{ httpStatus: 503 }, { httpStatus: 200 }] },
    ]),
  );
  receiver.close();
});

test.concurrent('a receiver that hangs does not hold up another', async () => {
  const { project, receiver, subscribe, read } = await subscribed(() => new Promise(() => undefined));
  const healthy = await startReceiver();
  await subscribe({ url: healthy.url });
  await project.sql('INSERT INTO item SELECT generate_series(1, 50)');
  await eventually(() => expect(healthy.received).toHaveLength(50));
  expect(receiver.received.length).toBeLessThanOrEqual(5);
  await eventually(async () =>
    expect((await read()).deliveries.at(-1).error).toContain('did not answer in 5000 ms'),
  );
  [receiver, healthy].forEach((each) => each.close());
});

test.concurrent('named events have their own routes, on the same engine', async () => {
  const [project, receiver] = [await newProject(), await startReceiver()];
  const create = (api, events) =>
    api.rest('POST', '/v1/webhooks', { url: receiver.url, events, secret: 's' });
  expect(await create(project, ['incident.updated'])).toMatchObject({
    status: 400,
    body: { error: { message: expect.stringContaining('environment.merged') } },
  });
  expect((await create(await newMember(project), ['environment.merged'])).status).toBe(403);
  const { body: webhook, headers } = await create(project, ['environment.deleted']);
  expect(
    (await project.rest('PUT', headers.location, { events: ['environment.merged'] })).body.events,
  ).toEqual(['environment.merged']);

  await project.branch('feature');
  await project.sql('CREATE TABLE item ()', 'feature');
  const { migrationId } = await project.merge('feature');
  await eventually(() =>
    expect(receiver.received.map(({ body }) => JSON.parse(body))).toMatchObject([
      { event: 'environment.merged', data: { migrationId } },
    ]),
  );
  const { body: test } = await project.rest('POST', `${headers.location}/test`);
  await eventually(async () =>
    expect((await project.rest('GET', `${headers.location}/deliveries?limit=1`)).body).toMatchObject({
      deliveries: [{ id: test.delivery_id, status: 'succeeded', attempted_at: expect.any(String) }],
    }),
  );
  expect((await project.rest('GET', '/v1/webhooks')).body.webhooks).toMatchObject([{ id: webhook.id }]);
  expect((await project.rest('GET', `/api/rest/_webhooks/${webhook.id}`)).status).toBe(404);
  expect((await project.rest('DELETE', headers.location)).status).toBe(204);
  receiver.close();
});

test.concurrent('a burst that takes several batches arrives once', async () => {
  const { project, receiver, path } = await subscribed();
  await project.sql('INSERT INTO item SELECT generate_series(1, 2500)');
  await eventually(async () => {
    expect(receiver.received.length).toBeGreaterThanOrEqual(2500);
    expect((await project.rest('GET', `${path}/deliveries?status=pending`)).body.data).toEqual([]);
  });
  expect(receiver.received.length).toBe(2500);
  receiver.close();
});
