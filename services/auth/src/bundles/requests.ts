import { requirePartner, requireProjectAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import type { BundleRequest } from '../generated/client.js';
import { bundleName, openBundle } from './bundle.js';
import { createBundle } from './create-bundle.js';
import { fixing, grantBundle, type NewGrant, visibleClients } from './grants.js';
import { documentList, readDocuments } from './read-documents.js';

const MAX_PENDING = 20;
const MAX_REQUEST_CHARACTERS = 256 * 1024;

const newRequest = z.strictObject({
  name: bundleName,
  documents: documentList
    .refine(
      (documents) => documents.join('').length <= MAX_REQUEST_CHARACTERS,
      'A request holds up to 256 KB',
    )
    .default([]),
  reason: z.string().max(2000).nullish(),
  environmentName: z.string().max(200).nullish(),
});
const decision = z.strictObject({ note: z.string().max(2000).nullish(), ...fixing });

/** Only the syntax is checked, and no name is looked up: an answer would tell of the schema. */
export async function requestBundle({ caller, prisma }: AuthContext, input: unknown): Promise<BundleRequest> {
  const { client, environment } = requirePartner(caller);
  const { environmentName, ...request } = parseInput(newRequest, input);
  if (request.documents.length > 0) readDocuments(request.documents);
  if (
    (await prisma.bundleRequest.count({ where: { clientId: client.id, status: 'pending' } })) >= MAX_PENDING
  )
    throw new BraidError('CONFLICT', `A client can have ${MAX_PENDING} requests waiting.`);
  return prisma.$transaction(async (transaction) => {
    await record(transaction, caller, 'bundleRequested', request.name);
    return transaction.bundleRequest.create({
      data: { ...request, clientId: client.id, environment: environmentName ?? environment },
    });
  });
}
requestBundle.input = newRequest;

export function listRequests({ caller, prisma }: AuthContext, input: unknown): Promise<BundleRequest[]> {
  const client = visibleClients(caller);
  const { status } = parseInput(listRequests.input, input);
  return prisma.bundleRequest.findMany({
    where: { client, status: status ?? undefined },
    orderBy: { createdAt: 'desc' },
    take: 200,
  });
}
listRequests.input = z.object({ status: z.enum(['pending', 'approved', 'declined']).nullish() });

/** Approving makes the bundle, if the request brought its own documents, and grants it. */
export async function decideRequest(
  context: AuthContext,
  id: string | undefined,
  status: 'approved' | 'declined',
  input: unknown,
): Promise<BundleRequest & Partial<Pick<NewGrant, 'carriedOver' | 'warnings'>>> {
  const { caller, prisma } = context;
  const where = { id, client: { projectId: requireProjectAdmin(caller).project.id } };
  const { note, ...fixed } = parseInput(decision, input ?? {});
  const request = id && isUuid(id) && (await prisma.bundleRequest.findFirst({ where }));
  if (!request) throw new BraidError('NOT_FOUND', `There is no request "${id ?? ''}".`);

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
    return { ...decided, carriedOver: grant?.carriedOver, warnings: grant?.warnings };
  } catch (error) {
    await prisma.bundleRequest.update({ where: { id }, data: { status: 'pending' } });
    throw error;
  }
}
decideRequest.input = decision;

async function fulfil(context: AuthContext, request: BundleRequest, fixed: object): Promise<NewGrant> {
  const { name, documents, clientId, environment: environmentName } = request;
  // Under a name of the client's own, so that it never becomes the newest version of a bundle of the project's.
  const own = { name: `${clientId}/${name}`.slice(0, 200), documents, environmentName };
  const { id: bundleId } = await (documents.length > 0
    ? createBundle(context, own)
    : openBundle(context, name));
  return grantBundle(context, { bundleId, clientId, environmentName, ...fixed });
}
