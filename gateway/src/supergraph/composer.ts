import { createWorkerClient } from '@braid/workers';
import type { SubgraphSdl } from './compose.js';

const IDLE_MS = 60_000;

/** Composes in a worker thread, one supergraph at a time. */
export function createComposer(): (subgraphs: SubgraphSdl[]) => Promise<string> {
  const worker = createWorkerClient<SubgraphSdl[], string>(new URL('./compose.worker.ts', import.meta.url), {
    idleMs: IDLE_MS,
  });
  return (subgraphs) => worker.request(subgraphs);
}
