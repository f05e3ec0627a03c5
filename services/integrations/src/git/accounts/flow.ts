import { BraidError } from '@braid/errors';
import type { IntegrationsContext } from '../../context.js';
import type { GitHost } from '../../git-hosts/contract/git-host.js';
import { hasOAuth, projectsIntegration } from '../../git-hosts/integration.js';
import {
  type Begun,
  type Failure,
  startAuthorization,
  takeAuthorization,
} from '../../providers/connections/authorize.js';
import { callbackUrlOf } from '../addresses.js';
import { type GitConnection, type Holder, saveGitConnection } from './git-connection.js';

/** How the callback answers: with JSON, with a page that says so, or by going back to one of Braid's pages. */
export type Ending = { as: 'json' | 'page' } | { as: 'redirect'; to: string };

interface Flow {
  holder: Holder;
  ending: Ending;
}

/** One that is not bound to a browser may only be for a connection that is nobody's own. */
export async function beginGitFlow(
  context: IntegrationsContext,
  host: GitHost,
  flow: Flow,
  isBound = true,
): Promise<Begun & { callbackUrl: string }> {
  if (!hasOAuth(context.settings, host))
    throw new BraidError(
      'UNSUPPORTED_PROVIDER',
      `${host.label} is not set up. Set BRAID_${host.name.toUpperCase()}_CLIENT_ID and its secret.`,
    );
  const { ownerUserId, ownerId, projectId } = flow.holder;
  const integration = await projectsIntegration(context, host, projectId);
  const callbackUrl = callbackUrlOf(context.caller, host);
  const begun = await startAuthorization(context, integration, { ownerUserId, ownerId }, callbackUrl, {
    flow,
    isBound,
  });
  return { ...begun, callbackUrl };
}

export async function finishGitFlow(
  context: IntegrationsContext,
  host: GitHost,
  query: unknown,
  cookies: string | undefined,
): Promise<{ ending?: Ending; connection?: GitConnection; failure?: Failure }> {
  const taken = await takeAuthorization(context, query, cookies, host.name);
  if (!taken.begun) return { failure: 'invalid_state' };
  const { ending, holder } = taken.begun.flow as unknown as Flow;
  if (taken.result !== 'connected') return { ending, failure: taken.result };
  return { ending, connection: await saveGitConnection(context, host, holder, taken.grant) };
}
