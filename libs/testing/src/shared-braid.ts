import { startBraid } from './braid-process.js';

/** The one Braid that most tests use, each in a project of its own. It runs from the built bundle. */
export function sharedBraid(): { url: string; dataFolder: string } {
  const { BRAID_TEST_URL: url, BRAID_TEST_DATA_DIR: dataFolder } = process.env;
  if (!url || !dataFolder) throw new Error('Run tests through "npm test", which starts Braid for them.');
  return { url, dataFolder };
}

export async function startSharedBraid(): Promise<() => Promise<void>> {
  // Tests pose as a proxy, so that each has rate limits of its own.
  const braid = await startBraid({
    env: {
      BRAID_TRUSTED_PROXIES: '127.0.0.1',
      BRAID_CORS_ORIGINS: 'https://app.example.com',
      NODE_OPTIONS: process.env.BRAID_TEST_NODE_OPTIONS,
    },
  });
  process.env.BRAID_TEST_URL = braid.url;
  process.env.BRAID_TEST_DATA_DIR = braid.dataFolder;
  return async () => {
    const hasDied = braid.child.exitCode !== null || braid.child.signalCode !== null;
    await braid.dispose();
    if (hasDied) {
      const cause = braid.child.signalCode ?? String(braid.child.exitCode);
      throw new Error(`Braid ended during the tests (${cause}):\n${braid.output().slice(-4000)}`);
    }
    const errors = braid
      .output()
      .split('\n')
      .filter((line) => line.includes('"level":50'));
    if (errors.length > 0) throw new Error(`Braid logged errors during the tests:\n${errors.join('\n')}`);
  };
}
