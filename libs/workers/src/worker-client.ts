import { Worker, type WorkerOptions } from 'node:worker_threads';

export interface WorkerClient<Request, Reply> {
  /** Rejects with the error that ended the thread. The requests behind it go to a new thread. */
  request(request: Request): Promise<Reply>;
  /** Ends the thread, even a busy one, and rejects the requests that have no reply yet. */
  stop(reason?: Error): Promise<void>;
}

interface Options extends WorkerOptions {
  /** A thread that has had nothing to do for this long ends, and gives its memory back. */
  idleMs?: number;
}

interface Pending<Request, Reply> {
  request: Request;
  resolve: (reply: Reply) => void;
  reject: (error: Error) => void;
}

/** Runs a file that calls `answerRequests`. Its thread starts when a request needs one. */
export function createWorkerClient<Request, Reply>(
  file: URL,
  { idleMs, ...options }: Options = {},
): WorkerClient<Request, Reply> {
  const pending: Pending<Request, Reply>[] = [];
  let current: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;

  function start(): Worker {
    const worker = new Worker(file, options);
    let failure = new Error('its thread ended');
    worker.on('message', (reply: Reply) => {
      if (worker !== current) return;
      pending.shift()?.resolve(reply);
      if (pending.length === 0 && idleMs !== undefined) idle = setTimeout(() => void stop(), idleMs).unref();
    });
    // An error can overtake earlier replies. By the exit, all of them have arrived.
    worker.on('error', (error: Error) => (failure = error));
    worker.on('exit', () => {
      if (worker !== current) return;
      current = undefined;
      pending.shift()?.reject(failure);
      for (const { request } of pending) send(request);
    });
    return worker;
  }

  function send(request: Request): void {
    (current ??= start()).postMessage(request);
    clearTimeout(idle);
  }

  async function stop(reason = new Error('its thread was stopped')): Promise<void> {
    const worker = current;
    current = undefined;
    clearTimeout(idle);
    for (const { reject } of pending.splice(0)) reject(reason);
    await worker?.terminate();
  }

  return {
    request: (request) =>
      new Promise((resolve, reject) => {
        send(request);
        pending.push({ request, resolve, reject });
      }),
    stop,
  };
}
