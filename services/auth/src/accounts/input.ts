import { BraidError, parseInput } from '@braid/errors';
import { z, type ZodType } from 'zod';
import { MAX_PASSWORD_LENGTH } from '../credentials/passwords.js';
import type { RealmSettings } from '../realms/settings.js';

export const sixDigitCode = z.string().trim().max(100);

/** As `parseInput`, with the code and the key that end users' clients expect. */
export function parseAccountInput<Parsed>(schema: ZodType<Parsed>, input: unknown): Parsed {
  try {
    return parseInput(schema, input);
  } catch (error) {
    if (!(error instanceof BraidError)) throw error;
    throw new BraidError('VALIDATION_ERROR', error.message, { violations: error.details.errors });
  }
}

export function violation(field: string, rule: string, message: string): BraidError {
  return new BraidError('VALIDATION_ERROR', `${field}: ${message}`, {
    violations: [{ field, rule, message }],
  });
}

export function strongPassword(settings: RealmSettings): ZodType<string> {
  const rules: [isOn: boolean, pattern: RegExp, what: string][] = [
    [settings.passwordRequireUppercase, /\p{Lu}/u, 'an upper-case letter'],
    [settings.passwordRequireLowercase, /\p{Ll}/u, 'a lower-case letter'],
    [settings.passwordRequireDigit, /\p{Nd}/u, 'a digit'],
    [settings.passwordRequireSpecial, /[^\p{L}\p{M}\p{N}]/u, 'a special character'],
  ];
  const { passwordMinLength } = settings;
  return rules.reduce(
    (schema, [isOn, pattern, what]) => (isOn ? schema.regex(pattern, `Include ${what}`) : schema),
    z
      .string()
      .min(passwordMinLength, `Use at least ${passwordMinLength} characters`)
      .max(MAX_PASSWORD_LENGTH),
  );
}
