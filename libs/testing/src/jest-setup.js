// Jest does not transform what its global set-up imports, so tsx does.
import { tsImport } from 'tsx/esm/api';

/** @returns {Promise<void>} */
export default async function setUp() {
  /** @type {(path: string, parent: string) => Promise<typeof import('./shared-braid.js')>} */
  const load = tsImport;
  const { startSharedBraid } = await load('./shared-braid.ts', import.meta.url);
  stops.push(await startSharedBraid());
}

/** @type {(() => Promise<void>)[]} */
export const stops = [];
