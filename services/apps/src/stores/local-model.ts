import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BraidError, causeOf } from '@braid/errors';
import type { Platform } from '@braid/service';
import { createWorkerClient, type WorkerClient } from '@braid/workers';
import { findModel, type ModelFiles, TOKENIZER_FILE, WEIGHTS_FILE } from './model-files.js';

/** Each has a thread of its own, so that a question never waits behind a library. */
export type Lane = 'question' | 'background';

export interface Embedder {
  model: string;
  embed(texts: string[], lane: Lane): Promise<Float32Array[]>;
}

export interface LocalModel {
  /** Throws UNAVAILABLE, with the reason, if the model cannot be had or is still on its way. */
  open(): Promise<Embedder>;
  /** On a small machine, holds background work back for a moment, since more searches may follow. */
  makeWayForSearches(): void;
  close(): Promise<void>;
}

const WAIT_FOR_FILES_MS = 3000;
const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 300_000;
/** A thread holds some hundred MB. */
const IDLE_MS = { question: 30 * 60_000, background: 60_000 };

/** With few cores even the lowest priority slows a search, so background work steps aside while questions come. */
const STEPS_ASIDE = availableParallelism() < 4;
const QUIET_MS = 250;
const LONGEST_PAUSE_MS = 10_000;

type Thread = WorkerClient<string[], Float32Array[]>;

export function createLocalModel(platform: Platform): LocalModel {
  const threads = new Map<Lane, Thread>();
  let finding: Promise<ModelFiles> | undefined;
  let [retryAt, retryMs, progress] = [Infinity, FIRST_RETRY_MS, 'The sentence model is loading'];
  let askedAt = 0;

  function find(): Promise<ModelFiles> {
    if (finding && Date.now() < retryAt) return finding;
    retryAt = Infinity;
    return (finding = findModel(platform, (text) => platform.log.info((progress = text))).catch(
      (error: unknown) => {
        retryAt = Date.now() + (retryMs = Math.min(retryMs * 2, LAST_RETRY_MS));
        throw new BraidError('UNAVAILABLE', `There is no sentence model: ${causeOf(error)}.`);
      },
    ));
  }

  async function untilQuiet(): Promise<void> {
    const latest = Date.now() + LONGEST_PAUSE_MS;
    while (Date.now() < Math.min(askedAt + QUIET_MS, latest)) await sleep(QUIET_MS);
  }

  function send(files: ModelFiles, texts: string[], lane: Lane): Promise<Float32Array[]> {
    const thread = threads.get(lane) ?? createThread(files, lane);
    threads.set(lane, thread);
    return thread.request(texts).catch((error: unknown) => {
      throw new BraidError('UNAVAILABLE', `The sentence model failed: ${causeOf(error)}`);
    });
  }

  return {
    async open() {
      const waiting = new AbortController();
      const late = sleep(WAIT_FOR_FILES_MS, undefined, { signal: waiting.signal }).catch(() => undefined);
      const files = await Promise.race([find(), late]).finally(() => waiting.abort('found'));
      if (!files) throw new BraidError('UNAVAILABLE', `${progress}.`, { isComing: true });
      return {
        model: files.model,
        async embed(texts, lane) {
          if (lane === 'question') return send(files, texts, lane);
          const vectors: Float32Array[] = [];
          for (const text of texts) {
            if (STEPS_ASIDE) await untilQuiet();
            vectors.push(...(await send(files, [text], lane)));
          }
          return vectors;
        },
      };
    },
    makeWayForSearches() {
      askedAt = Date.now();
    },
    async close() {
      await Promise.all([...threads.values()].map((thread) => thread.stop()));
    },
  };
}

function createThread({ folder }: ModelFiles, lane: Lane): Thread {
  const workerData = {
    tokenizerFile: join(folder, TOKENIZER_FILE),
    weightsFile: join(folder, WEIGHTS_FILE),
    isBackground: lane === 'background',
  };
  return createWorkerClient(new URL('./embed.worker.ts', import.meta.url), {
    workerData,
    idleMs: IDLE_MS[lane],
  });
}
