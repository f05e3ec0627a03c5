import type { RouteRequest } from '@braid/http';
import { z } from 'zod';

/** Gives a REST body the use cases' names for its fields: camelCase, or those in `names`. */
export function respell(body: unknown, names: Record<string, string> = {}): unknown {
  if (typeof body !== 'object' || body === null || Array.isArray(body)) return body;
  const nameOf = (key: string): string =>
    (Object.hasOwn(names, key) ? names[key] : undefined) ??
    key.replace(/_([a-z])/g, (_match, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(body).map(([key, value]) => [nameOf(key), value]));
}

export const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The options of a route whose body has other names than the use case's input, apart from the path's `id`. */
export function spelledBody(
  input: z.ZodObject,
  names: Record<string, string>,
  spell = (name: string): string => name,
): { body: z.ZodObject; read: (request: RouteRequest) => object } {
  const sentAs = (name: string): string =>
    Object.keys(names).find((key) => names[key] === name) ?? spell(name);
  const fields = Object.entries<z.ZodType>(input.shape).filter(([name]) => name !== 'id');
  return {
    body: z.object(Object.fromEntries(fields.map(([name, schema]) => [sentAs(name), schema]))),
    read: ({ body }) => respell(body ?? {}, names) as object,
  };
}
