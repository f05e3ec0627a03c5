import { BraidError, causeOf } from '@braid/errors';
import type { Resources } from '../../context.js';
import { settingsOf } from '../../core/settings/settings.js';
import type { Embedder } from '../../stores/local-model.js';
import { loadSdk } from '../models/model.js';
import { dot } from './dot.js';

const MAX_TEXT_LENGTH = 8000;

/** The project's endpoint if it has one, and otherwise the local model. Vectors have length 1. Any failure is UNAVAILABLE. */
export async function embedderOf(resources: Resources, projectId: string): Promise<Embedder> {
  const { embedding: endpoint } = await settingsOf(resources, projectId);
  const source: Embedder = endpoint
    ? {
        model: `${new URL(endpoint.baseUrl).host}:${endpoint.model}`,
        embed: async (texts, lane) =>
          (await loadSdk()).embedRemotely(resources, endpoint, texts, lane).catch((error: unknown) => {
            throw new BraidError('UNAVAILABLE', `The embedding endpoint failed. ${causeOf(error)}`);
          }),
      }
    : await resources.localModel.open();
  return {
    model: source.model,
    embed: async (texts, lane) =>
      (
        await source.embed(
          texts.map((text) => text.slice(0, MAX_TEXT_LENGTH)),
          lane,
        )
      ).map(normalize),
  };
}

export function isUnavailable(error: unknown): error is BraidError {
  return error instanceof BraidError && error.code === 'UNAVAILABLE';
}

/** For a caller who can do without. `notice` then says why there are no vectors. */
export async function tryEmbedding(
  resources: Resources,
  projectId: string,
  texts: string[],
  lane: Parameters<Embedder['embed']>[1],
): Promise<{ model: string; vectors: Float32Array[] } | { notice: string }> {
  try {
    const embedder = await embedderOf(resources, projectId);
    return { model: embedder.model, vectors: await embedder.embed(texts, lane) };
  } catch (error) {
    if (!isUnavailable(error)) throw error;
    return { notice: error.message };
  }
}

function normalize(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return vector.map((value) => value / length);
}

export const toBytes = (vector: Float32Array): Uint8Array<ArrayBuffer> =>
  new Uint8Array(vector.slice().buffer);
/** Copied, since a driver's buffer need not begin on a multiple of four. */
export const fromBytes = (bytes: Uint8Array): Float32Array => new Float32Array(new Uint8Array(bytes).buffer);
