import { requireMemberOrPartner, requirePartner } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import type { BundleRequest as StoredRequest } from '../../generated/client.js';
import { visibleClients } from '../clients/client.js';
import { bundleName } from './bundle.js';
import { documentList, readDocuments } from './read-documents.js';

const BundleRequestStatus = z
  .enum(['pending', 'approved', 'declined'])
  .meta({ title: 'BundleRequestStatus', description: "Where a partner's request stands." });

export const BundleRequest = z
  .object({
    id,
    clientId: id,
    name: z.string(),
    documents: z.array(z.string()).describe("Empty when it asks for the project's own bundle of this name."),
    reason: z.string().nullable(),
    environment: z.string(),
    status: BundleRequestStatus,
    note: z.string().nullable().describe('From the admin who decided.'),
    bundleId: id.nullable().describe('Of the bundle that was granted.'),
    carriedOver: z
      .array(z.string())
      .optional()
      .describe('The variables that stayed fixed, in the reply to an approval.'),
    warnings: z.array(z.string()).optional().describe('Of the grant, in the reply to an approval.'),
    createdAt: z.date(),
    decidedAt: z.date().nullable(),
  })
  .meta({ title: 'OperationBundleRequest', description: "A partner's request for a bundle." });
export type BundleRequest = z.output<typeof BundleRequest>;

export const toRequest = (stored: StoredRequest): BundleRequest => ({
  ...stored,
  status: stored.status as BundleRequest['status'],
});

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
export const requestBundle = useCase({
  description:
    "Asks the project's admins for a bundle. Only the syntax is checked, because any other answer would tell of the schema.",
  allow: requirePartner,
  input: newRequest,
  output: BundleRequest,
  async run({ caller, prisma }, { environmentName, ...request }) {
    const { client, environment } = caller;
    if (request.documents.length > 0) readDocuments(request.documents);
    if (
      (await prisma.bundleRequest.count({ where: { clientId: client.id, status: 'pending' } })) >= MAX_PENDING
    )
      throw new BraidError('CONFLICT', `A client can have ${MAX_PENDING} requests waiting.`);
    return prisma.$transaction(async (transaction) => {
      await record(transaction, caller, 'bundleRequested', request.name);
      const stored = await transaction.bundleRequest.create({
        data: { ...request, clientId: client.id, environment: environmentName ?? environment },
      });
      return toRequest(stored);
    });
  },
});

export const listRequests = useCase({
  description: "Partners' requests for bundles, newest first.",
  allow: requireMemberOrPartner,
  input: z.object({
    status: BundleRequestStatus.nullish(),
    ...paging,
    limit: paging.limit.unwrap().default(200),
  }),
  output: z.array(BundleRequest),
  async run({ caller, prisma }, { status, limit, start }) {
    const client = visibleClients(caller);
    const requests = await prisma.bundleRequest.findMany({
      where: { client, status: status ?? undefined },
      orderBy: { createdAt: 'desc' },
      skip: start,
      take: limit,
    });
    return requests.map(toRequest);
  },
});
