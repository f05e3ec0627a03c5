import { BraidError } from '@braid/errors';
import { parseUseCaseInput } from '@braid/use-cases';
import { z, type ZodType } from 'zod';
import type { AuthContext } from '../../context.js';
import { MAX_PASSWORD_LENGTH } from '../../core/passwords.js';
import { openRealm } from '../realms/realm.js';
import type { RealmSettings } from '../realms/settings.js';

export const sixDigitCode = z.string().trim().max(100).describe('The six digits from the mail.');

/** The code and the key that end users' clients expect. */
function asViolations({ message, details }: BraidError): BraidError {
  return new BraidError('VALIDATION_ERROR', message, { violations: details.errors });
}

/** An environment without auth says so first. */
export async function invalidAccountInput(context: AuthContext, error: BraidError): Promise<BraidError> {
  await openRealm(context);
  return asViolations(error);
}

/** For the rules that depend on the environment's settings. */
export function parseAccountInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  try {
    return parseUseCaseInput(schema, input);
  } catch (error) {
    throw error instanceof BraidError ? asViolations(error) : error;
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
