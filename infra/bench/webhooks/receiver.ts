// A receiver in its own process. It answers the parent's messages with how many distinct rows have arrived.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const seen = new Set<string>();
let awaited = Infinity;

const server = createServer((request, response) => {
  void text(request).then(
    (body) => {
      seen.add(/"record":\{"id":(\d+)/.exec(body)?.[1] ?? '');
      response.end();
      if (seen.size === awaited) process.send?.(seen.size);
    },
    () => undefined,
  );
}).listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));

process.on('message', (count: number) => {
  seen.clear();
  awaited = count;
  process.send?.(0);
});
process.on('disconnect', () => process.exit());
