import { BraidError, parseInput, refuse } from '@braid/errors';
import { isJsonObject } from '@braid/json';
import type { ZodType } from 'zod';

/** Checks one clause, and puts its name before whatever is wrong. */
export function clause<Parsed>(name: string, schema: ZodType<Parsed>, input: unknown): Parsed {
  try {
    return parseInput(schema, input);
  } catch (error) {
    if (!(error instanceof BraidError)) throw error;
    return refuse(`In "${name}": ${error.message.replace('Unrecognized key', 'Unsupported option')}.`);
  }
}

export function onlyEntry(what: string, input: unknown): [string, unknown] {
  const [entry, ...others] = isJsonObject(input) ? Object.entries(input) : [];
  if (entry && others.length === 0) return entry;
  const found = entry ? `, not ${[entry, ...others].map(([key]) => `"${key}"`).join(' and ')}` : '';
  return refuse(`${what} must be an object with one key${found}.`);
}
