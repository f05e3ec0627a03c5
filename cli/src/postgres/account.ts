import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, lchownSync, openSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const NOBODY = 65_534;

/** PostgreSQL refuses to run as root, so under root it runs as `nobody`. */
export const runsAsNobody = process.getuid?.() === 0;

export function giveToPostgres(folder: string): void {
  if (!runsAsNobody || statSync(folder).uid === NOBODY) return;
  for (const entry of [...readdirSync(folder, { recursive: true, encoding: 'utf8' }), '.']) {
    lchownSync(join(folder, entry), NOBODY, NOBODY);
  }
}

/**
 * Runs a PostgreSQL program on a folder, with its output in `logFile`. `args` is given the path to use for it.
 *
 * `nobody` cannot walk to a folder under, say, /root. It is handed the folder open instead, and names
 * it through /proc, so the data stays where the user put it and its parents stay private.
 */
export function spawnOn(
  folder: string,
  program: string,
  args: (path: string) => string[],
  logFile: string,
): ChildProcess {
  const log = openSync(logFile, 'a', 0o600);
  const handed = runsAsNobody && existsSync('/proc/self/fd') ? [openSync(folder, 'r')] : [];
  try {
    return spawn(program, args(handed.length > 0 ? '/proc/self/fd/3' : folder), {
      cwd: '/',
      env: { PATH: process.env.PATH, SYSTEMROOT: process.env.SYSTEMROOT, LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', log, log, ...handed],
      // In a process group of its own, so that Ctrl-C does not stop it under requests that are draining.
      detached: true,
      ...(runsAsNobody && { uid: NOBODY, gid: NOBODY }),
    });
  } finally {
    [log, ...handed].forEach((descriptor) => closeSync(descriptor));
  }
}
