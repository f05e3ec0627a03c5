import type { Criteria } from '@braid/criteria';

export interface Project {
  id: string;
  slug: string;
}

/** From least to most. */
export const teamRoles = ['member', 'memberPlus', 'designer', 'dataWizard', 'publisher', 'admin'] as const;
export type TeamRole = (typeof teamRoles)[number];
export type ProjectRole = 'member' | 'admin';
export type EnvironmentAccess = 'read' | 'write';

/** The project and environment that a request is for. */
interface Scope {
  project: Project;
  environment: string;
  /** The client's IP address, for rate limits and the audit log. */
  address?: string;
  /** Where the client reaches Braid: BRAID_PUBLIC_URL, or else what its Host header says. */
  origin?: string;
  /** Criteria, with their variables filled in, that every dataset row which this request reads must meet. */
  rowFilter?: Criteria;
  /** Headers from an app's manifest, for the integration that this request calls. They outrank a connection's. */
  injectedHeaders?: Record<string, string>;
  /** From an app's manifest: this request may read and run the thing `id`, if its lender may share it. */
  loan?: { id: string; lender: AdminCaller | MemberCaller };
}

/** The admin key: superuser in every project. */
export interface AdminCaller extends Scope {
  kind: 'admin';
  user: { id: string; username: string };
}

/** One of those who build the project. */
export interface MemberCaller extends Scope {
  kind: 'member';
  user: { id: string; username: string };
  role: ProjectRole;
  teams: { id: string; slug: string; role: TeamRole }[];
  grants: { environment: string; access: EnvironmentAccess }[];
  /** Absent for Basic and for an API key. */
  sessionId?: string;
  /** When the credential ends, in milliseconds since 1970. Absent if it does not. */
  expiresAt?: number;
  /** Set when a partner acts with these rights, in an operation that it is approved for. */
  partner?: Pick<PartnerCaller, 'client' | 'tokenId' | 'scopes' | 'consentId'>;
}

/** An OAuth client, with an access token or a service token. */
export interface PartnerCaller extends Scope {
  kind: 'partner';
  client: { id: string; requestsPerMinute: number | null; allowedEvents: string[] };
  tokenId: string;
  scopes: string[];
  expiresAt: number;
  /** The member who authorized the token, if one did. */
  member?: Pick<MemberCaller, 'user' | 'role' | 'teams' | 'grants'>;
  /** The consent or grant to git connections that the token is bound to, if any. */
  consentId?: string;
}

/** Someone who signed up to one environment. */
export interface EndUserCaller extends Scope {
  kind: 'endUser';
  user: { id: string; email: string; roles: string[] };
  sessionId: string;
  /** When the access token ends, in milliseconds since 1970. */
  expiresAt: number;
}

/** A request with no credential. */
export interface AnonymousCaller extends Scope {
  kind: 'anonymous';
}

/** Braid acting for itself, as the gateway does before it knows who is calling. */
interface SystemCaller {
  kind: 'system';
}

/** Whoever sent a request to the gateway. */
export type ClientCaller = AdminCaller | MemberCaller | EndUserCaller | PartnerCaller | AnonymousCaller;
export type Caller = ClientCaller | SystemCaller;

export const SYSTEM: SystemCaller = { kind: 'system' };
export const ADMIN_USER = { id: '00000000-0000-4000-8000-000000000001', username: 'admin' } as const;
export const DEFAULT_PROJECT = 'default';
export const DEFAULT_ENVIRONMENT = 'master';
