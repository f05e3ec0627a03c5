import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf } from '@braid/errors';
import { commandOf, waitForExit } from '../system/processes.js';

/** Long enough for a Braid that is already on its way out. */
const PATIENCE_MS = 2000;

/**
 * Claims the folder, and returns the function that gives it up.
 * Each process first writes its own claim and then looks for others, so two can never both win.
 */
export async function lockDataFolder(folder: string): Promise<() => Promise<void>> {
  const claims = join(folder, 'in-use-by');
  const ownClaim = join(claims, String(process.pid));
  const release = (): Promise<void> => rm(ownClaim, { force: true });
  try {
    await mkdir(claims, { recursive: true, mode: 0o700 });
    await writeFile(ownClaim, commandOf(process.pid) ?? '');
  } catch (cause) {
    throw new Error(`Cannot write to the data folder ${folder}: ${causeOf(cause)}. Set BRAID_DATA_DIR.`, {
      cause,
    });
  }

  for (const pid of (await readdir(claims)).map(Number).filter((each) => each && each !== process.pid)) {
    const claim = join(claims, String(pid));
    const claimedBy = await readFile(claim, 'utf8').catch(() => '');
    if (commandOf(pid) === claimedBy && !(await waitForExit(pid, PATIENCE_MS))) {
      await release();
      throw new Error(
        `The data folder ${folder} is in use by another Braid (process ${pid}). Stop it, or set BRAID_DATA_DIR.`,
      );
    }
    await rm(claim, { force: true });
  }
  return release;
}
