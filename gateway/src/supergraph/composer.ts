import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { SubgraphSdl } from './compose.js';

const IDLE_MS = 60_000;

/** Composes in a worker thread, one supergraph at a time. An idle worker ends, and gives its memory back. */
export function createComposer(): (subgraphs: SubgraphSdl[]) => Promise<string> {
  let worker: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function retire(): void {
    void worker?.terminate();
    worker = undefined;
  }

  async function composeNow(subgraphs: SubgraphSdl[]): Promise<string> {
    clearTimeout(idle);
    worker ??= new Worker(new URL('./compose.worker.ts', import.meta.url));
    worker.postMessage(subgraphs);
    try {
      const [supergraph] = (await once(worker, 'message')) as [string];
      idle = setTimeout(retire, IDLE_MS).unref();
      return supergraph;
    } catch (error) {
      retire();
      throw error;
    }
  }

  return (subgraphs) => {
    const composed = queue.then(() => composeNow(subgraphs));
    queue = composed.catch(() => undefined);
    return composed;
  };
}
