import type { Route } from '@braid/http';
import { zipSync } from 'fflate';
import type { Resources } from '../context.js';
import { listBundles, openBundle } from './bundle.js';
import { checkBundle, createBundle } from './create-bundle.js';
import { type Grant, grantBundle, listGrants, revokeBundle } from './grants.js';
import { buildKit } from './kit.js';
import { decideRequest, listRequests, requestBundle } from './requests.js';

const BUNDLES = '/api/v1/platform/bundles';
const GRANTS = '/api/v1/platform/grants';
const REQUESTS = '/api/v1/platform/requests';

/** The values of fixed variables are the project's business. */
const forPartner = ({ variables, ...grant }: Grant): object => ({
  ...grant,
  fixedVariables: Object.keys(variables ?? {}),
});

function creating(
  url: string,
  create: Route<Resources>['handle'],
  body: Route<Resources>['body'],
): Route<Resources> {
  return {
    method: 'POST',
    url,
    body,
    handle: (context, request, reply) => create(context, request, reply.status(201)),
  };
}

export const bundleRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: BUNDLES,
    query: listBundles.input,
    async handle(context, { query }) {
      const { items: data, total } = await listBundles(context, query);
      return { data, total };
    },
  },
  creating(BUNDLES, (context, { body }) => createBundle(context, body), createBundle.input),
  {
    method: 'POST',
    url: `${BUNDLES}/_check`,
    body: checkBundle.input,
    handle: (context, { body }) => checkBundle(context, body),
  },
  { method: 'GET', url: `${BUNDLES}/:id`, handle: (context, { params }) => openBundle(context, params.id) },
  {
    method: 'GET',
    url: `${BUNDLES}/:id/kit`,
    query: buildKit.input,
    handle: (context, { params, query }) => buildKit(context, params.id, query),
  },
  {
    method: 'GET',
    url: `${BUNDLES}/:id/kit.zip`,
    query: buildKit.input,
    async handle(context, { params, query }, reply) {
      const { files } = await buildKit(context, params.id, query);
      reply.type('application/zip').header('content-disposition', 'attachment; filename="kit.zip"');
      return Buffer.from(
        zipSync(Object.fromEntries(files.map(({ name, text }) => [name, Buffer.from(text)]))),
      );
    },
  },
  {
    method: 'GET',
    url: GRANTS,
    query: listGrants.input,
    async handle(context, { query }) {
      const grants = await listGrants(context, query);
      return { data: context.caller.kind === 'partner' ? grants.map(forPartner) : grants };
    },
  },
  creating(GRANTS, (context, { body }) => grantBundle(context, body), grantBundle.input),
  {
    method: 'DELETE',
    url: GRANTS,
    async handle(context, { query }, reply) {
      await revokeBundle(context, { ...(query as object) });
      reply.status(204);
    },
  },
  {
    method: 'GET',
    url: REQUESTS,
    query: listRequests.input,
    handle: async (context, { query }) => ({ data: await listRequests(context, query) }),
  },
  creating(REQUESTS, (context, { body }) => requestBundle(context, body), requestBundle.input),
  {
    method: 'POST',
    url: `${REQUESTS}/:id/approve`,
    body: decideRequest.input,
    handle: (context, { params, body }) => decideRequest(context, params.id, 'approved', body),
  },
  {
    method: 'POST',
    url: `${REQUESTS}/:id/decline`,
    body: decideRequest.input,
    handle: (context, { params, body }) => decideRequest(context, params.id, 'declined', body),
  },
];
