// Answers each list of texts with their vectors.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setPriority } from 'node:os';
import { workerData } from 'node:worker_threads';
import { answerRequests } from '@braid/workers';
import * as tokenizers from '@huggingface/tokenizers';

// The package's own types do not resolve under Node's module rules.
const { Tokenizer } = tokenizers as {
  Tokenizer: new (json: object, config: object) => { encode(text: string): { ids: number[] } };
};

type Runtime = typeof import('onnxruntime-web/wasm');

/** The model was trained on no more, and its time grows with the square. */
const MAX_TOKENS = 256;
const LOWEST_PRIORITY = 19;

const { tokenizerFile, weightsFile, isBackground } = workerData as {
  tokenizerFile: string;
  weightsFile: string;
  isBackground: boolean;
};
// Only on Linux does a priority belong to a thread. Elsewhere it would slow all of Braid.
if (isBackground && process.platform === 'linux') setPriority(LOWEST_PRIORITY);

/** The native runtime is three times as fast, but too large to ship. It is used where the operator has installed it. */
async function loadRuntime(): Promise<Runtime> {
  try {
    return createRequire(import.meta.url)('onnxruntime-node') as Runtime;
  } catch {
    const runtime = await import('onnxruntime-web/wasm');
    runtime.env.wasm.numThreads = 1;
    runtime.env.wasm.wasmBinary = readFileSync(
      new URL('../../node_modules/onnxruntime-web/dist/ort-wasm-simd-threaded.wasm', import.meta.url),
    );
    return runtime;
  }
}

const { InferenceSession, Tensor } = await loadRuntime();
const tokenizer = new Tokenizer(JSON.parse(readFileSync(tokenizerFile, 'utf8')) as object, {});
const session = await InferenceSession.create(readFileSync(weightsFile), { intraOpNumThreads: 1 });

/** The sum of the tokens' states. It has the direction of their mean, which is all that a cosine sees. */
async function embed(text: string): Promise<Float32Array> {
  const all = tokenizer.encode(text).ids;
  const ids = all.length > MAX_TOKENS ? [...all.slice(0, MAX_TOKENS - 1), ...all.slice(-1)] : all;
  const values: Record<string, number[]> = {
    input_ids: ids,
    attention_mask: ids.map(() => 1),
    token_type_ids: ids.map(() => 0),
  };
  const inputs = session.inputNames.map(
    (name) =>
      [name, new Tensor('int64', BigInt64Array.from(values[name] ?? [], BigInt), [1, ids.length])] as const,
  );
  const states = (await session.run(Object.fromEntries(inputs))).last_hidden_state?.data as Float32Array;
  const sum = new Float32Array(states.length / ids.length);
  states.forEach((value, index) => (sum[index % sum.length] = (sum[index % sum.length] ?? 0) + value));
  return sum;
}

answerRequests(async (texts: string[]) => {
  const vectors: Float32Array[] = [];
  for (const text of texts) vectors.push(await embed(text));
  return vectors;
});
