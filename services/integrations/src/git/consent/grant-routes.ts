import { route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { mintCustomerLink } from './customers.js';
import { createGrant, listGrants, revokeGrant } from './grants.js';

const GRANTS = '/v1/platform/grants';

export const grantRoutes = [
  route('POST', '/v1/platform/customer-links', mintCustomerLink, {
    status: 201,
    headers: { 'cache-control': 'no-store' },
  }),
  route('GET', GRANTS, listGrants, {
    reply: presenter(z.object({ data: listGrants.output }), (data) => ({ data })),
  }),
  route('POST', GRANTS, createGrant, { status: 201 }),
  route('DELETE', `${GRANTS}/:id`, revokeGrant),
];
