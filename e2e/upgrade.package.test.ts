import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  checkout,
  skipReplyChecks,
  spawnBraid,
  startBraid,
  startReceiver,
  temporaryFolder,
} from '@braid/testing';
import { expectAccess, storeAccess } from './access-belongings.fixture.js';
import { expectBelongings, storeBelongings } from './belongings.fixture.js';
import { expectFilteredWebhook, storeFilteredWebhook } from './stored-webhooks.fixture.js';

/** The commit of each released storage format, oldest first. Add to it, and never remove. */
const RELEASES = ['092dfaafa62896c365894f0fb4e29cdf6354814e'];

const git = (...args) => execFileSync('git', args, { cwd: checkout, maxBuffer: 2 ** 28 });

/** Builds that commit's own `braid`, with its own dependencies. */
function buildAt(commit, folder) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(BRAID_|npm_|NODE_OPTIONS)/.test(name)),
  );
  mkdirSync(folder);
  execFileSync('tar', ['-x'], { cwd: folder, input: git('archive', commit) });
  execFileSync('npm', ['run', 'build'], { cwd: folder, env, stdio: 'pipe' });
  return [process.execPath, join(folder, 'cli', 'dist', 'braid.js')];
}

// A shallow clone has no release to build. That may skip these tests at a desk, but in CI it fails them.
const hasHistory = RELEASES.every(
  (commit) => spawnSync('git', ['cat-file', '-e', commit], { cwd: checkout }).status === 0,
);
const withHistory = hasHistory || process.env.CI ? test : test.skip;

withHistory.each(['supergraph.graphql', 'openapi.json'])(
  'the contract check compares with the %s of the last release',
  (name) => {
    const baseline = readFileSync(join(checkout, 'infra/contract/released', name), 'utf8');
    expect(baseline).toBe(git('show', `${RELEASES.at(-1)}:schema/${name}`).toString());
  },
);

withHistory.each(RELEASES)('no migration that %s released has been edited or removed', (commit) => {
  const migrations = [':(glob)**/migrations/*.sql', ':!cli/templates', ':!examples'];
  const changed = git('diff', '--name-only', '--no-renames', '--diff-filter=MD', commit, '--', ...migrations);
  expect(changed.toString()).toBe('');
});

withHistory.each(RELEASES)(
  'a data folder that %s wrote opens whole, and that commit then refuses it',
  async (commit) => {
    const folder = temporaryFolder();
    const command = buildAt(commit, join(folder, 'source'));
    const env = { BRAID_DATA_DIR: join(folder, 'data') };
    const receiver = await startReceiver();
    const taskReceiver = await startReceiver();
    let braid = await startBraid({ command, env });
    skipReplyChecks(braid.url);
    try {
      const belongings = await storeBelongings(braid.url, receiver);
      const access = await storeAccess(braid.url);
      const webhook = await storeFilteredWebhook(braid.url, taskReceiver);
      await braid.signal('SIGTERM');

      // As an operator would: a backup first, which must not migrate the folder, and must load into this version.
      const restored = { BRAID_DATA_DIR: join(folder, 'restored') };
      expect(await spawnBraid({ args: ['backup', join(folder, 'backup')], env }).exited).toBe(0);
      expect(await spawnBraid({ args: ['restore', join(folder, 'backup')], env: restored }).exited).toBe(0);
      for (const each of [env, restored]) {
        braid = await startBraid({ env: each });
        await expectBelongings(braid.url, belongings);
        await expectAccess(braid.url, access);
        await expectFilteredWebhook(braid.url, webhook, each === env ? 'chore' : 'task');
        await braid.signal('SIGTERM');
      }

      await expect(startBraid({ command, env })).rejects.toThrow('A newer Braid wrote this database');
    } finally {
      receiver.close();
      taskReceiver.close();
      await braid.signal('SIGTERM');
      rmSync(folder, { recursive: true });
    }
  },
);
