import { type Builder, type ClientCaller, isProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { Dispatcher } from 'undici';
import type { Resources } from '../../context.js';
import { requestAs } from '../../core/gateway.js';
import { type Allowed, type ApiRequest, authorize } from '../../manifest/authorize.js';
import type { View } from '../../stores/app-view.js';

/** The only way from an app to the API: for its pages, its server routes and its agents' tools. */
export async function callApi(
  resources: Resources,
  { version, variables, caller, lender }: View,
  request: ApiRequest,
  signal?: AbortSignal,
): Promise<Dispatcher.ResponseData> {
  const { scope, lent, ...allowed } = authorize(version.manifest, variables, request);
  if (!caller)
    throw new BraidError('FORBIDDEN', 'Whoever deployed this app has left the project. Deploy it again.');
  const acting = lent && lender ? borrowing(caller, lender, lent) : caller;
  const reply = await requestAs(resources, { ...acting, ...scope }, allowed, signal);
  // A provider's paging links repeat the query, and so the injected params.
  if (scope.injectedHeaders) delete reply.headers.link;
  return reply;
}

/**
 * The viewer stays who they are, so nothing else of the lender's is within reach, such as a personal connection.
 * The service that keeps the thing checks that the lender may still share it.
 */
function borrowing(
  viewer: ClientCaller,
  lender: Builder,
  { kind, id }: NonNullable<Allowed['lent']>,
): ClientCaller {
  // An integration has no shares. It is an admin who opens one to others.
  if (kind === 'integrations' && !isProjectAdmin(lender)) return viewer;
  const loan = { id, lender };
  if (viewer.kind !== 'endUser') return { ...viewer, loan };
  // For this one route, an end user is a member who has nothing but the loan.
  const { project, environment, user } = viewer;
  return {
    kind: 'member',
    project,
    environment,
    user: { id: user.id, username: user.email },
    role: 'member',
    teams: [],
    grants: [],
    loan,
  };
}
