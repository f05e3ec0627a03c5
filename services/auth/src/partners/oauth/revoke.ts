import { isProjectAdmin, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import type { ClientToken, Prisma } from '../../generated/client.js';

export async function revokeAuthorization(context: AuthContext, id: string): Promise<void> {
  await changeAccess(context, [id], (transaction) =>
    transaction.authorization.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } }),
  );
}

/** A refresh token takes with it all that came of the same consent. */
export async function revokeToken(
  context: AuthContext,
  { id, isRefresh, authorizationId }: ClientToken,
): Promise<void> {
  if (isRefresh && authorizationId) return revokeAuthorization(context, authorizationId);
  await changeAccess(context, [id], (transaction) =>
    transaction.clientToken.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } }),
  );
}

/** The admin key manages every token, an admin the project's, and a member those of their clients or consents. */
export function tokensOf({ caller }: AuthContext): Prisma.ClientTokenWhereInput {
  const { kind, project, user } = requireMember(caller);
  if (kind === 'admin') return {};
  const own = [{ client: { ownerUserId: user.id } }, { authorization: { userId: user.id } }];
  return { client: { projectId: project.id }, ...(!isProjectAdmin(caller) && { OR: own }) };
}

export const revokeTokenById = useCase({
  description: "Ends an OAuth client's token. The refresh token that could replace it ends too.",
  allow: requireMember,
  input: z.strictObject({ id }),
  output: z.void(),
  async run(context, { id }) {
    const { prisma, caller } = context;
    const where = { ...tokensOf(context), id };
    const token = isUuid(id) && (await prisma.clientToken.findFirst({ where, include: { client: true } }));
    if (!token) throw new BraidError('NOT_FOUND', `There is no token "${id}".`);
    await (token.authorizationId
      ? revokeAuthorization(context, token.authorizationId)
      : revokeToken(context, token));
    await record(prisma, caller, 'clientTokenRevoked', token.clientId, {
      projectId: token.client.projectId,
      details: { tokenId: id },
    });
  },
});
