import { refuse } from '@braid/errors';
import { parseJson, withSafeDoubles } from '@braid/json';
import { inGraphQL } from '@braid/subgraph';
import { z } from 'zod';

/** A boolean from JSON or from a URL. */
export const flag = inGraphQL(z.union([z.boolean(), z.stringbool()]).default(false), { type: Boolean });

/** Reads JSON from a URL as a body's is read, so that a long number is not rounded without a word. */
export function jsonInUrl(name: string, text: string): unknown {
  try {
    return withSafeDoubles(parseJson(text));
  } catch {
    return refuse(`${name}: This is not valid JSON.`);
  }
}
