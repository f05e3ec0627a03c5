import { randomBytes } from 'node:crypto';
import { requireClient } from '@braid/access';
import type { RateLimit } from '@braid/rate-limits';
import type { AuthContext } from '../../context.js';
import { networkOf } from '../../core/network.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { fromNow, MINUTE } from '../../core/time.js';
import { LOGIN_SECONDS, openServiceProvider } from './service-provider.js';

const BEGUN_LOGINS: RateLimit = { name: 'single sign-ons', count: 300, seconds: MINUTE };

/**
 * `browserSecret` must go into a cookie. There is none over plain http, where a browser sends no cookie with
 * the provider's POST.
 */
export async function beginLogin(
  context: AuthContext,
  project: string | undefined,
  returnTo: string | undefined,
): Promise<{ location: string; browserSecret?: string }> {
  const id = `_${randomBytes(20).toString('hex')}`;
  const { projectId, settings, saml } = await openServiceProvider(context, project, id);
  await context.limiter.spend(BEGUN_LOGINS, [projectId, networkOf(requireClient(context.caller).address)]);
  const browserSecret = settings.acsUrl.startsWith('https:') ? newSecret('') : undefined;
  const browserHash = browserSecret && hashSecret(browserSecret);
  await context.prisma.samlNonce.create({
    data: { projectId, kind: 'request', id, returnTo, browserHash, expiresAt: fromNow(LOGIN_SECONDS) },
  });
  return { location: await saml.getAuthorizeUrlAsync('', undefined, {}), browserSecret };
}
