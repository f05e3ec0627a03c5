/** Every code that a client can see, with its HTTP status. docs/errors.md explains each. */
export const errorStatuses = {
  BAD_REQUEST: 400,
  SQL_ERROR: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  TABLE_NOT_FOUND: 404,
  CONFLICT: 409,
  ENVIRONMENT_LOCKED: 409,
  UNIQUE_CONSTRAINT: 409,
  PAYLOAD_TOO_LARGE: 413,
  VALIDATION_FAILED: 422,
  FOREIGN_KEY_CONSTRAINT: 422,
  NOT_NULL_CONSTRAINT: 422,
  CHECK_CONSTRAINT: 422,
  INTERNAL_SERVER_ERROR: 500,
  UPSTREAM_FAILED: 502,
  UNAVAILABLE: 503,
  TIMEOUT: 504,
} as const;

export type ErrorCode = keyof typeof errorStatuses;

export function isErrorCode(value: unknown): value is ErrorCode {
  return typeof value === 'string' && Object.hasOwn(errorStatuses, value);
}
