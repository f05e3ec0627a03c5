export {
  ADMIN_USER,
  type AdminCaller,
  type Caller,
  DEFAULT_ENVIRONMENT,
  DEFAULT_PROJECT,
  type Project,
  requireAdmin,
  requireSystem,
  SYSTEM,
} from './caller.js';
export { createPrincipalSigner, PRINCIPAL_HEADER, type PrincipalSigner } from './principal.js';
