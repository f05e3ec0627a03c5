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
  const serve = (name, port = ports[name]) =>
    startBraid({ args: ['serve', name], env: { ...env, BRAID_PORT: port } });

  const parts = { secondGateway: serve('gateway', '0') };
  for (const name of Object.keys(ports)) parts[name] = serve(name);
  for (const name of Object.keys(parts)) parts[name] = await parts[name];
  return {
    parts,
    serve,
    async stop() {
      await Promise.all(Object.values(parts).map((part) => part.signal('SIGTERM')));
      await parts.gateway.dispose();
    },
  };
}
