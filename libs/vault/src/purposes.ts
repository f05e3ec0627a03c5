/** Kept in Braid's own tables and jobs. These names are stored, and must not change. */
const STORED = [
  'account-code',
  'app-env',
  'app-link',
  'app-manifest',
  'app-settings',
  'connection-credential',
  'datasource-password',
  'job-actions',
  'login-secret',
  'mail',
  'model-key',
  'oauth-verifier',
  'provider-secret',
  'role-password',
  'token-key',
  'toolkit-headers',
  'webhook-secret',
] as const;

export type StoredPurpose = (typeof STORED)[number];

/** Given to a client, who may send back anything. */
export type TokenPurpose = 'customer-connect' | 'customer-link' | 'git-cursor' | 'test-app' | 'view';

/** What a value is sealed for. It opens for nothing else. */
export type Purpose = StoredPurpose | TokenPurpose;

export const isStored = (purpose: Purpose): boolean => STORED.some((each) => each === purpose);
