import type { SAML } from '@node-saml/node-saml';
import type { AuthContext } from '../../context.js';
import { MINUTE } from '../../core/time.js';
import { findProject } from '../projects/find-project.js';
import { noSaml } from './configure-saml.js';
import type { SamlSettings } from './settings.js';

export const LOGIN_SECONDS = 15 * MINUTE;
export const CLOCK_SKEW_SECONDS = MINUTE;

export interface ServiceProvider {
  projectId: string;
  settings: SamlSettings;
  saml: SAML;
}

/** `requestId` is the id that a login request from it will have. */
export async function openServiceProvider(
  context: AuthContext,
  idOrSlug = '',
  requestId?: string,
): Promise<ServiceProvider> {
  const project = await findProject(context, { idOrSlug });
  const provider =
    project && (await context.prisma.samlProvider.findUnique({ where: { projectId: project.id } }));
  if (!provider) throw noSaml();
  const settings = provider.settings as SamlSettings;
  const { SAML } = await import('./library.js');
  // Requests are matched in finish-login.ts, where taking one is atomic and only signed values count.
  const saml = new SAML({
    issuer: settings.entityId,
    audience: settings.entityId,
    callbackUrl: settings.acsUrl,
    entryPoint: settings.ssoUrl,
    idpCert: settings.certificates,
    wantAssertionsSigned: true,
    wantAuthnResponseSigned: false,
    acceptedClockSkewMs: CLOCK_SKEW_SECONDS * 1000,
    maxAssertionAgeMs: LOGIN_SECONDS * 1000,
    identifierFormat: null,
    disableRequestedAuthnContext: true,
    ...(requestId && { generateUniqueId: () => requestId }),
  });
  return { projectId: provider.projectId, settings, saml };
}
