import { isGitScope, requireAdmin, SYSTEM } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { resolveProject } from '@braid/service';
import { asId, id, restOnly } from '@braid/subgraph';
import { optionalPaging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import type { Prisma } from '../../generated/client.js';
import type { RepositoryKey } from '../../git-hosts/contract/shapes.js';
import { openGitConnection } from '../accounts/git-connection.js';
import { fetchRepository } from '../repositories/open-repository.js';
import { accessThrough, keysOf } from './choices.js';

const whole = { approvals: true, customer: true } as const;

export const GitGrant = z
  .object({
    id,
    tenantId: id.describe("The project's id."),
    clientId: id,
    customerRef: z.string().nullable().describe('Null for a grant of the admin key.'),
    connectionId: restOnly(id.nullable()),
    connectionIds: z.array(id),
    permissions: z.array(z.string()),
    repositories: z.array(z.string()).nullable().describe('Full names. Null for all.'),
    createdAt: z.date(),
    revokedAt: z.date().nullable(),
  })
  .meta({
    title: 'GitGrant',
    description: "A client's access to connections, by a customer's consent or the admin key.",
  });
export type GitGrant = z.output<typeof GitGrant>;

function toGrant({
  projectId,
  customerId,
  customer,
  approvals,
  ...consent
}: Prisma.ConsentGetPayload<{ include: typeof whole }>): GitGrant {
  const lists = approvals.map(({ repositories }) => repositories as RepositoryKey[] | null);
  return {
    ...consent,
    tenantId: projectId,
    customerRef: customer?.ref ?? null,
    connectionId: approvals[0]?.connectionId ?? null,
    connectionIds: approvals.map(({ connectionId }) => connectionId),
    repositories: lists.includes(null)
      ? null
      : lists.flatMap((list) => list?.map(({ fullName }) => fullName) ?? []),
  };
}

const filters = z.object({
  tenantId: z.string().optional(),
  clientId: id.optional(),
  connectionId: asId(z.guid()).optional(),
  ...optionalPaging,
});

export const listGrants = useCase({
  description:
    "Clients' grants of git connections, with customers' consents, oldest first. It takes the admin key.",
  allow: requireAdmin,
  input: filters,
  output: z.array(GitGrant),
  async run(context, { tenantId, clientId, connectionId, limit, start }) {
    const projectId = tenantId && (await resolveProject(context, tenantId)).id;
    const where = { projectId, clientId, ...(connectionId && { approvals: { some: { connectionId } } }) };
    return (
      await context.prisma.consent.findMany({
        where,
        include: whole,
        orderBy: { createdAt: 'asc' },
        skip: start,
        take: limit,
      })
    ).map(toGrant);
  },
});

const newGrant = z.strictObject({
  tenantId: z.string().optional(),
  clientId: id,
  connectionId: id,
  permissions: z
    .array(z.string().refine(isGitScope, 'Expected a scope such as read:commits'))
    .min(1)
    .nullish(),
  repositories: z.array(z.string().min(1)).max(200).nullish(),
});

export const createGrant = useCase({
  description: "Lets a client's own tokens read through a git connection, with no consent page.",
  allow: requireAdmin,
  input: newGrant,
  output: GitGrant,
  async run(context, { tenantId, clientId, connectionId, permissions: wanted, repositories: named }) {
    const client = await context.call(SYSTEM, 'auth.findClient', { clientId });
    if (!client) throw new BraidError('NOT_FOUND', `There is no client "${clientId}".`);
    const connection = await openGitConnection(context, connectionId);
    const projectId = tenantId ? (await resolveProject(context, tenantId)).id : client.projectId;
    if (connection.integration.projectId !== projectId || client.projectId !== projectId)
      throw new BraidError('VALIDATION_FAILED', 'The client and the connection must be of the same tenant.');
    if (connection.customerId)
      throw new BraidError('FORBIDDEN', "A customer's connection is that customer's to grant.");

    const access = accessThrough(context, connection);
    const found = [];
    for (const reference of named ?? []) found.push(await fetchRepository(access, reference));
    const approvals = { create: { connectionId, repositories: named ? keysOf(found) : undefined } };
    const permissions = wanted ?? client.scopes.filter(isGitScope);
    return toGrant(
      await context.prisma.consent.create({
        data: { projectId, clientId, permissions, approvals },
        include: whole,
      }),
    );
  },
});

export const revokeGrant = useCase({
  description: "Ends a grant of git connections, or a customer's consent.",
  allow: requireAdmin,
  input: z.strictObject({ id }),
  output: z.void(),
  async run({ prisma }, { id }) {
    const { count } = isUuid(id)
      ? await prisma.consent.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } })
      : { count: 0 };
    if (count === 0) throw new BraidError('NOT_FOUND', `There is no live grant "${id}".`);
  },
});
