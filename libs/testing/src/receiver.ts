import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
}

type Answer = number | readonly [status: number, headers: Record<string, string>];

export interface Receiver {
  url: string;
  received: Received[];
  close(): void;
}

/** A loopback HTTP server that keeps what it is sent. `statusFor` is given the request and its number, from 1. */
export async function startReceiver(
  statusFor: (request: Received, count: number) => Answer | Promise<Answer> = () => 200,
): Promise<Receiver> {
  const received: Received[] = [];
  const server = createServer((request, response) => {
    text(request)
      .then(async (body) => {
        const arrived = { url: request.url ?? '', headers: request.headers, body };
        const answer = await statusFor(arrived, received.push(arrived));
        response.writeHead(...(typeof answer === 'number' ? ([answer, {}] as const) : answer)).end();
      })
      .catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}/hook`,
    received,
    close: () => server.close().closeAllConnections(),
  };
}
