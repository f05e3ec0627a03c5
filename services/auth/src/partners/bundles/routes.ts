import { type Route, route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { zipSync } from 'fflate';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { Bundle, getBundle, listBundles } from './bundle.js';
import { checkBundle, createBundle } from './create-bundle.js';
import { approveRequest, declineRequest } from './decide-request.js';
import { Grant } from './grant.js';
import { grantBundle, revokeBundle } from './grants.js';
import { buildKit } from './kit.js';
import { listGrants } from './read-grants.js';
import { listRequests, requestBundle } from './requests.js';

const BUNDLES = '/api/v1/platform/bundles';
const GRANTS = '/api/v1/platform/grants';
const REQUESTS = '/api/v1/platform/requests';

/** A partner learns the names of the fixed variables, but not their values. */
const PartnerGrant = Grant.omit({ variables: true }).extend({ fixedVariables: z.array(z.string()) });
const forPartner = ({ variables, ...grant }: Grant): z.output<typeof PartnerGrant> => ({
  ...grant,
  fixedVariables: Object.keys(variables),
});

export const bundleRoutes: Route<Resources>[] = [
  route('GET', BUNDLES, listBundles, {
    reply: presenter(z.object({ data: z.array(Bundle), total: z.int() }), ({ items, total }) => ({
      data: items,
      total,
    })),
  }),
  route('POST', BUNDLES, createBundle, { status: 201 }),
  route('POST', `${BUNDLES}/_check`, checkBundle),
  route('GET', `${BUNDLES}/:id`, getBundle),
  route('GET', `${BUNDLES}/:id/kit`, buildKit),
  {
    method: 'GET',
    url: `${BUNDLES}/:id/kit.zip`,
    summary: "The files of a bundle's kit, as an archive.",
    query: buildKit.input.omit({ id: true }),
    replies: { 200: 'application/zip' },
    async handle(context, { params: { id = '' }, query }, reply) {
      const { files } = await buildKit(context, { ...(query as object), id });
      reply.type('application/zip').header('content-disposition', 'attachment; filename="kit.zip"');
      return Buffer.from(
        zipSync(Object.fromEntries(files.map(({ name, text }) => [name, Buffer.from(text)]))),
      );
    },
  },
  route('GET', GRANTS, listGrants, {
    reply: presenter(z.object({ data: z.array(z.union([Grant, PartnerGrant])) }), (grants, { context }) => ({
      data: context.caller.kind === 'partner' ? grants.map(forPartner) : grants,
    })),
  }),
  route('POST', GRANTS, grantBundle, { status: 201 }),
  route('DELETE', GRANTS, revokeBundle),
  route('GET', REQUESTS, listRequests, {
    reply: presenter(z.object({ data: listRequests.output }), (data) => ({ data })),
  }),
  route('POST', REQUESTS, requestBundle, { status: 201 }),
  route('POST', `${REQUESTS}/:id/approve`, approveRequest),
  route('POST', `${REQUESTS}/:id/decline`, declineRequest),
];
