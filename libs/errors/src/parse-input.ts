import { ExactNumber } from '@braid/json';
import type { core, ZodType } from 'zod';
import { BraidError } from './braid-error.js';

/** Input that a schema has refused may nest deeply enough to overflow the stack. */
const MAX_DEPTH = 1000;

interface Problem {
  field: string;
  rule: string;
  message: string;
}

/** Checks a caller's input, and names each field that is wrong. */
export function parseInput<Parsed>(schema: ZodType<Parsed>, input: unknown): Parsed {
  const result = schema.safeParse(input);
  const errors = result.success ? unstorable(result.data, []) : problemsOf(result.error.issues, input);
  if (result.success && errors.length === 0) return result.data;

  const summary = errors.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join('; ');
  throw new BraidError('VALIDATION_FAILED', summary, { errors });
}

function problemsOf(issues: core.$ZodIssue[], input: unknown): Problem[] {
  // To a schema, a number with too many digits is an object of the wrong kind, which would explain nothing.
  const inexact = unstorable(input, []).filter(({ rule }) => rule === 'inexact_number');
  return issues.map(({ path, code, message }) => {
    const field = path.join('.');
    return inexact.find((each) => `${each.field}.`.startsWith(`${field}.`)) ?? { field, rule: code, message };
  });
}

/** PostgreSQL stores no NUL, and would fail without naming the field. A long number would be rounded without a word. */
function unstorable(value: unknown, path: string[]): Problem[] {
  const problem = (rule: string, message: string): Problem[] => [{ field: path.join('.'), rule, message }];
  if (typeof value === 'string')
    return value.includes('\0') ? problem('invalid_text', 'Text cannot contain the NUL character') : [];
  if (value instanceof ExactNumber)
    return problem(
      'inexact_number',
      `${value.digits.slice(0, 40)} has too many digits to be kept as a number here. Send it as a string`,
    );
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || path.length > MAX_DEPTH)
    return [];
  return Object.entries(value).flatMap(([key, child]) => unstorable(child, [...path, key]));
}
