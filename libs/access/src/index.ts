export {
  ADMIN_USER,
  type AdminCaller,
  type AnonymousCaller,
  type Caller,
  type ClientCaller,
  DEFAULT_ENVIRONMENT,
  DEFAULT_PROJECT,
  type EndUserCaller,
  type EnvironmentAccess,
  type MemberCaller,
  type PartnerCaller,
  type Project,
  type ProjectRole,
  SYSTEM,
  type TeamRole,
  teamRoles,
} from './caller.js';
export {
  type Builder,
  hasEnvironmentAccess,
  isProjectAdmin,
  refusal,
  requireAdmin,
  requireClient,
  requireEndUser,
  requireEnvironmentAccess,
  requireMember,
  requireMemberOrPartner,
  requirePartner,
  requireProjectAdmin,
  requireSystem,
} from './checks.js';
export { type Credential, type Holder, type Identity, SESSION_COOKIE } from './credential.js';
export {
  type Audience,
  createPrincipalSigner,
  ON_BEHALF_HEADER,
  PRINCIPAL_HEADER,
  type PrincipalSigner,
} from './principal.js';
export { type GitScope, isGitScope, type OAuthScope, scopeCatalogue, scopeNames } from './scopes.js';
