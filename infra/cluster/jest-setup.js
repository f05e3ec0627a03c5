import { tsImport } from 'tsx/esm/api';
import setUpBraid, { stops } from '../../libs/testing/src/jest-setup.js';

/** @returns {Promise<void>} */
export default async function setUp() {
  /** @type {(path: string, parent: string) => Promise<typeof import('./kafka.js')>} */
  const load = tsImport;
  const { broker, stop } = await (await load('./kafka.ts', import.meta.url)).startKafka();
  process.env.BRAID_TEST_KAFKA = broker;
  stops.push(stop);
  await setUpBraid();
}
