import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const WAIT_MS = 20_000;

export interface Receiver {
  url: string;
  /** Throws unless the next delivery is signed with the secret. */
  next(): Promise<{ signature: string; payload: unknown }>;
  close(): void;
}

export async function startReceiver(secret: string): Promise<Receiver> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`,
    close: () => server.close().closeAllConnections(),
    async next() {
      const arrival = once(server, 'request', { signal: AbortSignal.timeout(WAIT_MS) }).catch(
        (cause: unknown) => {
          throw new Error(`No webhook arrived within ${WAIT_MS / 1000} s.`, { cause });
        },
      );
      const [request, response] = (await arrival) as [IncomingMessage, ServerResponse];
      const body = await text(request);
      await once(response.end(), 'close');
      const signature = `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;
      if (request.headers['x-archie-signature'] !== signature)
        throw new Error('The webhook has a wrong signature.');
      return { signature, payload: JSON.parse(body) as unknown };
    },
  };
}
