import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** A folder of data that others wrote, under BRAID_OUTSIDE_DATA. Undefined if it is not there, and its tests then skip. */
export function outsideData(name: string): string | undefined {
  const root = process.env.BRAID_OUTSIDE_DATA;
  return root && existsSync(join(root, name)) ? join(root, name) : undefined;
}
