import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { apiOf, eventually, newProject, spawnBraid, startBraid, startReceiver } from '@braid/testing';
import { startKafka } from './kafka.js';

/** FindCoordinator, JoinGroup and Heartbeat. Each reply has its error code after the size, the id and a throttle time. */
const GROUP_REQUESTS = [10, 11, 12];
const COORDINATOR_NOT_AVAILABLE = 15;

function eachFrame(socket, handle) {
  let unread = Buffer.alloc(0);
  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    while (unread.length >= 4 && unread.length >= 4 + unread.readInt32BE(0)) {
      const size = 4 + unread.readInt32BE(0);
      handle(unread.subarray(0, size));
      unread = unread.subarray(size);
    }
  });
}

/** A real broker behind a proxy, which can answer as one does whose groups' coordinator is on a node that is down. */
async function startBroker() {
  const state = { isCoordinatorAway: false };
  const proxy = createServer((client) => {
    const server = connect(Number(kafka.broker.split(':')[1]), '127.0.0.1');
    const kinds = new Map();
    eachFrame(client, (frame) => {
      kinds.set(frame.readInt32BE(8), frame.readInt16BE(4));
      server.write(frame);
    });
    eachFrame(server, (frame) => {
      if (state.isCoordinatorAway && GROUP_REQUESTS.includes(kinds.get(frame.readInt32BE(4))))
        frame.writeInt16BE(COORDINATOR_NOT_AVAILABLE, 12);
      client.write(frame);
    });
    client.on('error', () => undefined).on('close', () => server.destroy());
    server.on('error', () => undefined).on('close', () => client.destroy());
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  const address = `127.0.0.1:${proxy.address().port}`;
  const kafka = await startKafka(address);
  return { address, state, stop: () => kafka.stop().finally(() => proxy.close()) };
}

test("consumers are shown as dead while their groups' coordinator is away, and come back with it", async () => {
  const [broker, receiver] = await Promise.all([startBroker(), startReceiver()]);
  const env = { BRAID_KAFKA_BROKERS: broker.address };
  const braid = await startBraid({ env });
  const health = () => apiOf(braid.url).rest('GET', '/health');
  async function doctor() {
    const run = spawnBraid({ args: ['doctor', '--json'], env: { ...env, BRAID_DATA_DIR: braid.dataFolder } });
    await run.exited;
    return JSON.parse(/^\[[^]*^\]/m.exec(run.output())[0]).find(({ check }) => check === 'consumers');
  }
  try {
    const project = await newProject(braid.url);
    await project.sql('CREATE TABLE note (id int)');
    await project.rest('POST', '/api/rest/_webhooks', {
      projectId: project.projectId,
      environment: 'master',
      table: 'note',
      events: ['INSERT'],
      url: receiver.url,
      secret: 'secret',
    });
    expect(await health()).toMatchObject({ status: 200 });

    broker.state.isCoordinatorAway = true;
    await eventually(
      async () =>
        expect(await health()).toMatchObject({
          status: 503,
          body: { consumers: { 'integrations.deliveries': 'dead', listeners: 'dead' } },
        }),
      90_000,
    );
    expect(braid.output()).toContain('KafkaJSGroupCoordinatorNotFound');
    expect(await doctor()).toMatchObject({
      status: 'failed',
      detail: expect.stringContaining('integrations.deliveries'),
    });
    expect(await apiOf(braid.url).rest('GET', '/health/ready')).toMatchObject({ status: 200 });
    await project.sql('INSERT INTO note VALUES (1)');

    broker.state.isCoordinatorAway = false;
    await eventually(() => expect(receiver.received).toHaveLength(1), 90_000);
    await eventually(async () => expect((await health()).body.status).toBe('ok'), 60_000);
    expect(await doctor()).toMatchObject({ status: 'ok' });
  } finally {
    receiver.close();
    await braid.dispose();
    await broker.stop();
  }
});
