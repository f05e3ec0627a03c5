import { type ErrorCode, errorStatuses } from './catalogue.js';

/** An error whose message and details are fit for the client. Any other error is masked. */
export class BraidError extends Error {
  override readonly name = 'BraidError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Record<string, unknown> = {},
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  get status(): number {
    return errorStatuses[this.code];
  }
}

export function toBraidError(error: unknown): BraidError {
  if (error instanceof BraidError) return error;
  if (isHttpClientError(error)) {
    return new BraidError(error.statusCode === 413 ? 'PAYLOAD_TOO_LARGE' : 'BAD_REQUEST', error.message);
  }
  const message = 'Something went wrong in Braid. The server log has the cause.';
  return new BraidError('INTERNAL_SERVER_ERROR', message, {}, { cause: error });
}

/** The message of anything that was thrown. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return error.errors.map(causeOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** Fastify marks a body that it cannot read in this way. */
function isHttpClientError(error: unknown): error is Error & { statusCode: number } {
  return (
    error instanceof Error &&
    'statusCode' in error &&
    typeof error.statusCode === 'number' &&
    error.statusCode >= 400 &&
    error.statusCode < 500
  );
}
