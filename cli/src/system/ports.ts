import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Binds the port for a moment. Port 0 finds a free one. */
export async function probePort(port: number, host: string): Promise<number> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening');
  const bound = (probe.address() as AddressInfo).port;
  await once(probe.close(), 'close');
  return bound;
}
