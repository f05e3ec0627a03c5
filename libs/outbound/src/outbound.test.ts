import { startReceiver } from '@braid/testing';
import { createOutbound } from './index.js';

const request = { method: 'POST', headers: {}, timeoutMs: 2000, maxResponseBytes: 100 };
const toLoopback = (_host, options, done) =>
  options.all ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(null, '127.0.0.1', 4);

test.each([
  'http://example.test/',
  'https://127.0.0.1/',
  'https://0x7f.1/',
  'https://[::1]/',
  'https://[::ffff:127.0.0.1]/',
  'https://localhost/',
])('%s is refused, and the refusal names the setting', (url) => {
  expect(() => createOutbound({ allowPrivateNetwork: false }).check(url)).toThrow(
    'BRAID_ALLOW_PRIVATE_NETWORK',
  );
  expect(() => createOutbound({ allowPrivateNetwork: true }).check(url)).not.toThrow();
});

test('a public name that resolves to a private address is refused', async () => {
  const receiver = await startReceiver();
  const url = `https://hooks.example.test:${new URL(receiver.url).port}/`;
  const outbound = createOutbound({ allowPrivateNetwork: false, lookup: toLoopback });
  await expect(outbound.send({ ...request, url })).rejects.toThrow(
    'hooks.example.test is not a public address',
  );
  receiver.close();
});

test('a receiver that never answers runs into the time limit', async () => {
  const receiver = await startReceiver(() => new Promise(() => undefined));
  const sent = createOutbound({ allowPrivateNetwork: true }).send({
    ...request,
    url: receiver.url,
    timeoutMs: 50,
  });
  await expect(sent).rejects.toMatchObject({ code: 'TIMEOUT' });
  receiver.close();
});
