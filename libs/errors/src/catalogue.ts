/** Every code that a client can see, with its HTTP status. docs/errors.md explains each. */
export const errorStatuses = {
  BAD_REQUEST: 400,
  SQL_ERROR: 400,
  VALIDATION_ERROR: 400,
  AUTH_INVALID_CODE: 400,
  UNAUTHENTICATED: 401,
  AUTH_INVALID_CREDENTIALS: 401,
  AUTH_TOKEN_EXPIRED: 401,
  AUTH_TOKEN_INVALID: 401,
  FORBIDDEN: 403,
  AUTH_EMAIL_NOT_VERIFIED: 403,
  AUTH_ACCOUNT_DISABLED: 403,
  AUTH_NOT_CONFIGURED: 404,
  NOT_FOUND: 404,
  TABLE_NOT_FOUND: 404,
  CONFLICT: 409,
  ENVIRONMENT_LOCKED: 409,
  UNIQUE_CONSTRAINT: 409,
  AUTH_EMAIL_EXISTS: 409,
  PAYLOAD_TOO_LARGE: 413,
  VALIDATION_FAILED: 422,
  FOREIGN_KEY_CONSTRAINT: 422,
  NOT_NULL_CONSTRAINT: 422,
  CHECK_CONSTRAINT: 422,
  AUTH_ACCOUNT_LOCKED: 423,
  RATE_LIMIT_EXCEEDED: 429,
  INTERNAL_SERVER_ERROR: 500,
  UPSTREAM_FAILED: 502,
  UNAVAILABLE: 503,
  TIMEOUT: 504,
} as const;

export type ErrorCode = keyof typeof errorStatuses;

export function isErrorCode(value: unknown): value is ErrorCode {
  return typeof value === 'string' && Object.hasOwn(errorStatuses, value);
}
