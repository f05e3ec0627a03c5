import { BraidError, type ErrorCode } from '@braid/errors';
import { type OutboundResponse, retryAfterMs } from '@braid/outbound';
import type { GitHost } from './git-host.js';

const REQUEST_ID_HEADERS = ['x-github-request-id', 'x-request-id', 'activityid'];
/** GitHub asks for at least this long when it names no time. */
const DEFAULT_WAIT_SECONDS = 60;

function messageIn(body: Buffer): string {
  try {
    const { message, error } = JSON.parse(body.toString()) as {
      message?: unknown;
      error?: { message?: unknown };
    };
    const found = message ?? error?.message ?? error;
    return (typeof found === 'string' ? found : JSON.stringify(found)).slice(0, 300);
  } catch {
    return '';
  }
}

/** Azure DevOps answers a bad token with its sign-in page, or a redirect to it. */
export const refusesToken = (status: number): boolean => [401, 203, 302].includes(status);

function codeOf(status: number, said: string): ErrorCode {
  if (refusesToken(status)) return 'RECONNECT_REQUIRED';
  if (status === 403) return 'INSUFFICIENT_SCOPE';
  if ([404, 410, 451].includes(status)) return 'NOT_FOUND';
  // GitHub's answer to a ref or a hash that it does not have.
  if (status === 422 && said.startsWith('No commit found')) return 'NOT_FOUND';
  if ([408, 504, 555].includes(status)) return 'TIMEOUT';
  return status >= 400 && status < 500 ? 'BAD_REQUEST' : 'UPSTREAM_FAILED';
}

export function failureOf({ name, label }: GitHost, { status, headers, body }: OutboundResponse): BraidError {
  const said = messageIn(body);
  const isUsedUp = (headers['x-ratelimit-remaining'] ?? headers['ratelimit-remaining']) === '0';
  const isLimited =
    status === 429 || (status === 403 && (isUsedUp || 'retry-after' in headers || /rate limit/i.test(said)));

  const resetsAt = Number(headers['x-ratelimit-reset'] ?? headers['ratelimit-reset']) * 1000;
  // The reset is that of the hourly limit, which says nothing of a secondary one.
  const untilReset = isLimited && isUsedUp && resetsAt > Date.now() ? resetsAt - Date.now() : undefined;
  const waitMs = retryAfterMs(headers) ?? untilReset ?? (isLimited ? DEFAULT_WAIT_SECONDS * 1000 : undefined);
  return new BraidError(
    isLimited ? 'RATE_LIMIT_EXCEEDED' : codeOf(status, said),
    `${label} answered ${status}${said && `: ${said}`}`,
    {
      provider: name,
      upstreamStatus: status,
      providerRequestId: REQUEST_ID_HEADERS.map((header) => headers[header]).find(Boolean),
      retryAfter: waitMs === undefined ? undefined : Math.ceil(waitMs / 1000),
    },
  );
}

export const hasCode = (error: unknown, ...codes: ErrorCode[]): boolean =>
  error instanceof BraidError && codes.includes(error.code);

/** For `catch`: what to do instead, when the host has no such thing. */
export function ifMissing<Value>(
  instead: (error: unknown) => Value | Promise<Value>,
): (error: unknown) => Promise<Value> {
  return async (error) => {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    return instead(error);
  };
}
