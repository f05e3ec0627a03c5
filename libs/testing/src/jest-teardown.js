import { stops } from './jest-setup.js';

/** @returns {Promise<void>} */
export default async function tearDown() {
  for (const stop of stops) await stop();
}
