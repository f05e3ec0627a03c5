// Runs in a service's folder.
import { spawnSync } from 'node:child_process';

const { status } = spawnSync('prisma', ['generate', '--no-hints'], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
  env: {
    ...process.env,
    CHECKPOINT_DISABLE: '1',
    // `generate` never runs this engine, yet downloads it unless an executable is named.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  },
});
process.exit(status ?? 1);
