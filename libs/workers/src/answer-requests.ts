import { parentPort } from 'node:worker_threads';

/** The worker thread's side. It answers one request at a time, in order. An error is left uncaught, to end the thread. */
export function answerRequests(answer: (request: never) => unknown): void {
  let last = Promise.resolve();
  parentPort?.on('message', (request: unknown) => {
    last = last.then(async () => parentPort?.postMessage(await answer(request as never)));
  });
}
