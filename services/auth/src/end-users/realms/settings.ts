import { z } from 'zod';
import { MAX_PASSWORD_LENGTH } from '../../core/passwords.js';
import { DAY, HOUR, MINUTE } from '../../core/time.js';

export const LONGEST_ACCESS_TOKEN_SECONDS = DAY;

const domain = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z0-9]([a-z0-9.-]{0,251}[a-z0-9])?$/, 'Give a domain, such as example.com');

export const realmSettings = z.strictObject({
  enabled: z.boolean(),
  selfSignup: z.boolean(),
  requireVerification: z.boolean(),
  allowedDomains: z.array(domain).max(1000).describe('Of the addresses that may sign up. Empty allows all.'),
  passwordMinLength: z.int().min(6).max(MAX_PASSWORD_LENGTH),
  passwordRequireUppercase: z.boolean(),
  passwordRequireLowercase: z.boolean(),
  passwordRequireDigit: z.boolean(),
  passwordRequireSpecial: z.boolean(),
  maxFailedLogins: z.int().min(0).max(1000).describe('0 turns lockout off.'),
  lockoutSeconds: z
    .int()
    .min(1)
    .max(30 * DAY),
  codeSeconds: z.int().min(1).max(DAY).describe('How long a mailed code lasts.'),
  accessTokenSeconds: z.int().min(1).max(LONGEST_ACCESS_TOKEN_SECONDS),
  refreshTokenSeconds: z
    .int()
    .min(1)
    .max(365 * DAY),
  encryptTokens: z.boolean().describe('Issue access tokens as JWE.'),
});

export type RealmSettings = z.infer<typeof realmSettings>;

export const defaultSettings: RealmSettings = {
  enabled: false,
  selfSignup: true,
  requireVerification: true,
  allowedDomains: [],
  passwordMinLength: 8,
  passwordRequireUppercase: true,
  passwordRequireLowercase: true,
  passwordRequireDigit: true,
  passwordRequireSpecial: true,
  maxFailedLogins: 5,
  lockoutSeconds: 15 * MINUTE,
  codeSeconds: HOUR,
  accessTokenSeconds: 15 * MINUTE,
  refreshTokenSeconds: 30 * DAY,
  encryptTokens: false,
};
