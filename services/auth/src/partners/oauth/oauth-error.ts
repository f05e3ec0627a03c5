import { BraidError, type ErrorCode } from '@braid/errors';

const codes = {
  invalid_request: 'BAD_REQUEST',
  invalid_client: 'AUTH_INVALID_CREDENTIALS',
  invalid_grant: 'BAD_REQUEST',
  invalid_scope: 'BAD_REQUEST',
  unauthorized_client: 'BAD_REQUEST',
  unsupported_grant_type: 'BAD_REQUEST',
  unsupported_response_type: 'BAD_REQUEST',
} satisfies Record<string, ErrorCode>;

/** An error that also has a name in RFC 6749. */
export function oauthError(name: keyof typeof codes, message: string): BraidError {
  return new BraidError(codes[name], message, { oauth_error: name });
}

export function toRfcError({ details, message, status }: BraidError): {
  error: string;
  error_description: string;
} {
  const general = status === 429 || status >= 500 ? 'temporarily_unavailable' : 'invalid_request';
  return {
    error: typeof details.oauth_error === 'string' ? details.oauth_error : general,
    // The RFC allows no more than this.
    error_description: message.replaceAll('"', "'").replace(/[^ -[\]-~]/g, '?'),
  };
}

/** Left out, `wanted` is all that is allowed. */
export function chooseScopes(allowed: string[], wanted?: string | string[] | null): string[] {
  const scopes = typeof wanted === 'string' ? wanted.split(/[ ,]+/).filter(Boolean) : (wanted ?? []);
  const refused = scopes.filter((scope) => !allowed.includes(scope));
  if (refused.length > 0)
    throw oauthError('invalid_scope', `The client may not have the scope ${refused.join(', ')}.`);
  return scopes.length > 0 ? [...new Set(scopes)] : allowed;
}
