import { BraidError } from '@braid/errors';
import type {
  AdminCaller,
  Caller,
  ClientCaller,
  EndUserCaller,
  EnvironmentAccess,
  MemberCaller,
  PartnerCaller,
} from './caller.js';
import type { OAuthScope } from './scopes.js';

/** A member, or the admin key acting as the user `admin`. */
export type Builder = AdminCaller | MemberCaller;

/** 401 for a caller who sent no credential, and 403 for one whose credential is not enough. */
export function refusal(caller: Caller, message: string): BraidError {
  return caller.kind === 'anonymous'
    ? new BraidError('UNAUTHENTICATED', 'Send a credential, such as a Bearer token.')
    : new BraidError('FORBIDDEN', message);
}

export function requireAdmin(caller: Caller): AdminCaller {
  if (caller.kind !== 'admin') throw refusal(caller, 'This needs the admin key.');
  return caller;
}

export function requireSystem(caller: Caller): void {
  if (caller.kind !== 'system') throw refusal(caller, 'Only Braid itself may ask this.');
}

/** Anyone at all, with or without a credential. */
export function requireClient(caller: Caller): ClientCaller {
  if (caller.kind === 'system') throw refusal(caller, 'This needs a project to act on.');
  return caller;
}

export function requireEndUser(caller: Caller): EndUserCaller {
  if (caller.kind !== 'endUser') throw refusal(caller, "This needs an end user's access token.");
  return caller;
}

/** With scopes, the token must have one of them. */
export function requirePartner(caller: Caller, ...scopes: OAuthScope[]): PartnerCaller {
  if (caller.kind !== 'partner') throw refusal(caller, "This needs an OAuth client's access token.");
  if (scopes.length > 0 && !scopes.some((scope) => caller.scopes.includes(scope)))
    throw new BraidError('INSUFFICIENT_SCOPE', `This needs a token with the scope ${scopes.join(' or ')}.`);
  return caller;
}

export function requireMember(caller: Caller): Builder {
  if (caller.kind !== 'admin' && caller.kind !== 'member') {
    throw refusal(caller, 'Only members of the project may do this.');
  }
  return caller;
}

export function isProjectAdmin(caller: Caller): boolean {
  return caller.kind === 'admin' || (caller.kind === 'member' && caller.role === 'admin');
}

export function requireProjectAdmin(caller: Caller): Builder {
  if (!isProjectAdmin(caller)) throw refusal(caller, 'Only admins of the project may do this.');
  return requireMember(caller);
}

/** For an environment of the caller's own project. A grant to write includes reading. */
export function hasEnvironmentAccess(
  caller: Caller,
  environment: string,
  needed: EnvironmentAccess,
): boolean {
  if (isProjectAdmin(caller)) return true;
  if (caller.kind !== 'member') return false;
  const granted = caller.grants.find((grant) => grant.environment === environment)?.access;
  return granted === 'write' || granted === needed;
}

export function requireEnvironmentAccess(
  caller: Caller,
  environment: string,
  needed: EnvironmentAccess,
): Builder {
  const member = requireMember(caller);
  if (!hasEnvironmentAccess(member, environment, needed)) {
    throw refusal(
      member,
      `This needs a project admin, or a grant to ${needed} environment "${environment}".`,
    );
  }
  return member;
}

export function requireMemberOrPartner(caller: Caller): Builder | PartnerCaller {
  return caller.kind === 'partner' ? caller : requireMember(caller);
}
