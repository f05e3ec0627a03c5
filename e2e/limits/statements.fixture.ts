import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createDatabase, startBraid } from '@braid/testing';

/** Calls `found` with the SQL of each statement that a PostgreSQL client sends. */
function statementReader(found) {
  const prepared = new Map();
  let pending = Buffer.alloc(0);
  // The first message has no type byte.
  let typeBytes = 0;
  return (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= typeBytes + 4) {
      const end = typeBytes + pending.readInt32BE(typeBytes);
      if (pending.length < end) return;
      const type = pending.toString('latin1', 0, typeBytes);
      const [first, second] = pending.toString('utf8', typeBytes + 4, end).split('\0');
      if (type === 'Q') found(first);
      if (type === 'P') prepared.set(first, second);
      if (type === 'B') found(prepared.get(second));
      pending = pending.subarray(end);
      typeBytes = 1;
    }
  };
}

/** A Braid whose connections to PostgreSQL pass through a proxy that notes their statements. */
export async function startRecordedBraid() {
  const database = new URL(await createDatabase());
  const port = Number(database.port);
  let statements = [];
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ port, host: '127.0.0.1', noDelay: true });
    client.on(
      'data',
      statementReader((sql) => statements.push(sql)),
    );
    client.pipe(server).pipe(client);
    for (const [one, other] of [
      [client, server],
      [server, client],
    ])
      one.on('error', () => other.destroy());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  database.port = proxy.address().port;
  const braid = await startBraid({ env: { BRAID_DATABASE_URL: database.href } });

  return {
    url: braid.url,
    /** All that was sent while `work` ran, Braid's background work included. */
    async statementsOf(work) {
      statements = [];
      await work();
      return [...statements];
    },
    async stop() {
      await braid.dispose();
      proxy.close();
    },
  };
}
