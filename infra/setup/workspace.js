// Runs before anything is installed, so it is plain JavaScript and uses Node alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const PNPM = 'pnpm@10.34.9';

/** @type {NodeJS.ProcessEnv} */
export const toolEnvironment = {
  ...process.env,
  PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  BRAID_PREPARING: 'true',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

/**
 * Output goes to stderr, which keeps stdout clean for `npm pack --json` and `braid --json`.
 * @param {string} command
 * @param {string[]} args
 * @param {{ quiet?: boolean, env?: NodeJS.ProcessEnv }} options
 * @returns {void}
 */
function run(command, args, { quiet = false, env = {} }) {
  const result = spawnSync(command, args, {
    cwd: root,
    env: { ...toolEnvironment, ...env },
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : ['ignore', 2, 2],
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (result.status === 0) return;
  if (quiet && !result.error) console.error(result.stdout, result.stderr);
  console.error(`"${command} ${args.join(' ')}" failed. ${result.error?.message ?? ''}`);
  process.exit(result.status ?? 1);
}

/** @returns {void} */
function installWhenStale() {
  const stampFile = join(root, 'node_modules', '.braid-installed');
  const stamp = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .update(`${root} ${process.platform} ${process.arch}`)
    .digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  console.error('Installing dependencies...');
  const install = ['install', '--frozen-lockfile', '--prod=false', '--reporter=append-only'];
  // CI=true lets pnpm replace a node_modules that npm made, without asking.
  run('npx', ['--yes', PNPM, ...install], { env: { CI: 'true' } });
  writeFileSync(stampFile, stamp);
}

/**
 * Installs and builds whatever is missing or out of date.
 * @param {string[]} tasks Turborepo's arguments.
 * @returns {void}
 */
export function prepareWorkspace(tasks = ['build']) {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Braid needs Node 20.19 or newer, and this is ${process.version}.`);
    process.exit(1);
  }
  installWhenStale();
  console.error('Building...');
  // Turborepo would otherwise share its cache with other work trees of the same repository.
  run('turbo', ['run', ...tasks, '--cache-dir=.turbo/cache', '--output-logs=errors-only'], { quiet: true });
}
