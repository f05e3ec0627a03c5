import { requireProjectAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import type { BundleRequest as StoredRequest } from '../../generated/client.js';
import { openBundle } from './bundle.js';
import { createBundle } from './create-bundle.js';
import { fixing, grantBundle, type NewGrant } from './grants.js';
import { BundleRequest, toRequest } from './requests.js';

const decision = z.strictObject({ id, note: z.string().max(2000).nullish(), ...fixing });

export const approveRequest = useCase({
  description:
    'Grants what a partner has asked for. If the request brought its own documents, they become a bundle first.',
  allow: requireProjectAdmin,
  input: decision,
  output: BundleRequest,
  run: (context, input) => decideRequest(context, 'approved', input),
});

export const declineRequest = useCase({
  description: "Declines a partner's request for a bundle.",
  allow: requireProjectAdmin,
  input: decision,
  output: BundleRequest,
  run: (context, input) => decideRequest(context, 'declined', input),
});

async function decideRequest(
  context: AuthContext,
  status: 'approved' | 'declined',
  { id, note, ...fixed }: z.output<typeof decision>,
): Promise<BundleRequest> {
  const { caller, prisma } = context;
  const where = { id, client: { projectId: requireProjectAdmin(caller).project.id } };
  const request = isUuid(id) && (await prisma.bundleRequest.findFirst({ where }));
  if (!request) throw new BraidError('NOT_FOUND', `There is no request "${id}".`);

  // Claimed first, so that of two admins only one decides.
  const { count } = await prisma.bundleRequest.updateMany({
    where: { id, status: 'pending' },
    data: { status },
  });
  if (count === 0) throw new BraidError('CONFLICT', 'The request has been decided.');
  try {
    const grant = status === 'approved' ? await fulfil(context, request, fixed) : undefined;
    const bundleId = grant?.bundleId ?? null;
    await record(prisma, caller, `bundleRequest${bundleId ? 'Approved' : 'Declined'}`, request.name);
    const decided = await prisma.bundleRequest.update({
      where: { id },
      data: { note, bundleId, decidedAt: new Date() },
    });
    return { ...toRequest(decided), carriedOver: grant?.carriedOver, warnings: grant?.warnings };
  } catch (error) {
    await prisma.bundleRequest.update({ where: { id }, data: { status: 'pending' } });
    throw error;
  }
}

async function fulfil(context: AuthContext, request: StoredRequest, fixed: object): Promise<NewGrant> {
  const { name, documents, clientId, environment: environmentName } = request;
  // Under a name of the client's own, so that it never becomes the newest version of a bundle of the project's.
  const own = { name: `${clientId}/${name}`.slice(0, 200), documents, environmentName };
  const { id: bundleId } = await (documents.length > 0
    ? createBundle(context, own)
    : openBundle(context, name));
  return grantBundle(context, { bundleId, clientId, environmentName, ...fixed });
}
