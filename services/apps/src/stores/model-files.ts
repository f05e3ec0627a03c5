import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Platform } from '@braid/service';
import { EnvHttpProxyAgent, fetch } from 'undici';

export const TOKENIZER_FILE = 'tokenizer.json';
export const WEIGHTS_FILE = 'onnx/model_quantized.onnx';

/** Of Xenova/all-MiniLM-L6-v2. */
const SHA256 = {
  [TOKENIZER_FILE]: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
  [WEIGHTS_FILE]: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
};
const MAX_DOWNLOAD_BYTES = 100 * 1024 * 1024;

export interface ModelFiles {
  folder: string;
  /** Made from the files' contents, so that another model in the same folder has another name. */
  model: string;
}

/** The operator's folder, or else the default model, which is downloaded if it is not there yet. */
export async function findModel(
  { settings }: Platform,
  report: (progress: string) => void,
): Promise<ModelFiles> {
  const given = settings.BRAID_EMBEDDING_MODEL_DIR;
  const folder = given ? resolve(given) : join(settings.BRAID_DATA_DIR, 'models', 'all-MiniLM-L6-v2');
  const all = createHash('sha256');
  for (const [name, expected] of Object.entries(SHA256)) {
    const file = join(folder, name);
    let sum = existsSync(file) ? await sha256Of(file) : undefined;
    if (!given && sum !== expected) {
      await download(
        `${settings.BRAID_EMBEDDING_MODEL_URL.replace(/\/$/, '')}/${name}`,
        file,
        expected,
        (done) => report(`Downloading ${name} of the sentence model: ${done}`),
      );
      sum = expected;
    }
    if (!sum) throw new Error(`the folder in BRAID_EMBEDDING_MODEL_DIR has no ${name}`);
    all.update(sum);
  }
  return { folder, model: `local:${all.digest('hex').slice(0, 12)}` };
}

async function sha256Of(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** The address is the operator's and not a user's, so it may be private, and may redirect. */
async function download(
  url: string,
  file: string,
  expected: string,
  report: (done: string) => void,
): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  const dispatcher = new EnvHttpProxyAgent({ headersTimeout: 30_000, bodyTimeout: 60_000 });
  try {
    const { ok, status, headers, body } = await fetch(url, { dispatcher });
    if (!ok || !body) throw new Error(`the server answered ${status}`);
    const total = Number(headers.get('content-length'));
    await mkdir(dirname(file), { recursive: true });
    async function* counted(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
      let [size, shown] = [0, ''];
      for await (const chunk of chunks) {
        if ((size += chunk.length) > MAX_DOWNLOAD_BYTES) throw new Error('the file is too large');
        const done = total >= size ? `${Math.floor((size / total) * 10) * 10}%` : `${size >> 20} MB`;
        if (done !== shown) report((shown = done));
        yield chunk;
      }
    }
    await pipeline(counted(body as AsyncIterable<Uint8Array>), createWriteStream(draft));
    if ((await sha256Of(draft)) !== expected) throw new Error('its checksum is wrong');
    await rename(draft, file);
  } catch (cause) {
    const { message } = ((cause as Error).cause ?? cause) as Error;
    throw new Error(`the download from BRAID_EMBEDDING_MODEL_URL failed: ${message}`, { cause });
  } finally {
    await rm(draft, { force: true });
    await dispatcher.destroy();
  }
}
