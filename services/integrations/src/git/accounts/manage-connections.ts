import { requireAdmin, requireMember } from '@braid/access';
import { inTenant } from '@braid/service';
import { id, restOnly } from '@braid/subgraph';
import { optionalPaging } from '@braid/use-cases';
import { z } from 'zod';
import { type IntegrationsContext, useCase } from '../../context.js';
import {
  connectionsOf,
  GitConnection,
  openGitConnection,
  removeGitConnection,
  toGitConnection,
  withHost,
} from './git-connection.js';

async function connectionsIn(
  context: IntegrationsContext,
  projectId: string | undefined,
  { limit, start }: { limit?: number; start: number },
): Promise<GitConnection[]> {
  const found = await context.prisma.connection.findMany({
    where: { AND: connectionsOf(context), integration: { projectId } },
    include: withHost,
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    skip: start,
    take: limit,
  });
  return found.map(toGitConnection);
}

export const listGitConnections = useCase({
  description: "Your git connections, or for the admin key all of the project's, oldest first.",
  allow: requireMember,
  input: z.object({ tenantId: restOnly(z.string().optional()), ...optionalPaging }),
  output: z.array(GitConnection),
  run: async (context, { tenantId, ...page }) =>
    connectionsIn(context, (await inTenant(context, tenantId)).caller.project.id, page),
});

export const listAllGitConnections = useCase({
  description: 'The git connections of every project, oldest first.',
  allow: requireAdmin,
  input: z.object(optionalPaging),
  output: z.array(GitConnection),
  run: (context, page) => connectionsIn(context, undefined, page),
});

export const getGitConnection = useCase({
  description: 'One git connection.',
  allow: requireMember,
  input: z.strictObject({ id }),
  output: GitConnection,
  run: async (context, { id }) => toGitConnection(await openGitConnection(context, id)),
});

export const disconnectGitAccount = useCase({
  description: 'Revokes and removes a git connection, with all that was approved through it.',
  allow: requireMember,
  input: z.strictObject({ id }),
  output: z.void(),
  run: async (context, { id }) => removeGitConnection(context, await openGitConnection(context, id)),
});
