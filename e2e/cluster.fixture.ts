import { rm } from 'node:fs/promises';
import { createDatabase, freePort, startBraid, temporaryFolder } from '@braid/testing';

export const services = ['auth', 'environments', 'datasets', 'apps', 'integrations'];

/** Two gateways and each service, every one in its own process, on Kafka and a database of their own. */
export async function startCluster(settings = {}) {
  const ports = {};
  for (const name of ['gateway', ...services]) ports[name] = String(await freePort());
  const env = {
    BRAID_DATABASE_URL: await createDatabase(),
    BRAID_KAFKA_BROKERS: process.env.BRAID_TEST_KAFKA,
    BRAID_DATA_DIR: temporaryFolder(),
    BRAID_URL: `http://127.0.0.1:${ports.gateway}`,
    ...Object.fromEntries(
      services.map((name) => [`BRAID_${name.toUpperCase()}_URL`, `http://127.0.0.1:${ports[name]}`]),
    ),
    ...settings,
  };
  const serve = (name, port = ports[name], own = {}) =>
    startBraid({ args: ['serve', name], env: { ...env, ...own, BRAID_PORT: port } });

  const parts = {};
  const stop = async () => {
    await Promise.all(Object.values(parts).map((part) => part.signal('SIGTERM')));
    await rm(env.BRAID_DATA_DIR, { recursive: true });
  };
  const starts = [
    ...Object.keys(ports).map((name) => [name, serve(name)]),
    ['secondGateway', serve('gateway', '0')],
  ];
  const outcomes = await Promise.allSettled(
    starts.map(async ([name, started]) => (parts[name] = await started)),
  );
  const failed = outcomes.find(({ status }) => status === 'rejected');
  if (failed) await stop().then(() => Promise.reject(failed.reason));
  return { parts, serve, stop };
}
