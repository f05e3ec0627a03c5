import type { ZodType } from 'zod';
import { BraidError } from './braid-error.js';

/** Checks a caller's input, and names each field that is wrong. */
export function parseInput<Parsed>(schema: ZodType<Parsed>, input: unknown): Parsed {
  const result = schema.safeParse(input);
  const errors = result.success
    ? fieldsWithNul(result.data, []).map((field) => ({
        field,
        rule: 'invalid_text',
        message: 'Text cannot contain the NUL character',
      }))
    : result.error.issues.map(({ path, code, message }) => ({ field: path.join('.'), rule: code, message }));
  if (result.success && errors.length === 0) return result.data;

  const summary = errors.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join('; ');
  throw new BraidError('VALIDATION_FAILED', summary, { errors });
}

/** PostgreSQL stores no NUL, and would fail without naming the field. */
function fieldsWithNul(value: unknown, path: string[]): string[] {
  if (typeof value === 'string') return value.includes('\0') ? [path.join('.')] : [];
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  return Object.entries(value).flatMap(([key, child]) => fieldsWithNul(child, [...path, key]));
}
