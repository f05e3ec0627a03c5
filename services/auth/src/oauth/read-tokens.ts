import { requirePartner } from '@braid/access';
import { parseInput } from '@braid/errors';
import { resolveProject } from '@braid/service';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AuthContext } from '../context.js';
import { hashSecret } from '../credentials/secrets.js';
import { tokensOf } from './revoke.js';
import { type StoredToken, type TokenInfo, toTokenInfo, withOrigins } from './token.js';

const filters = z.object({ ...paging, tenantId: z.string().nullish(), clientId: z.string().nullish() });

/** Access tokens, newest first. */
export async function listTokens(context: AuthContext, input: unknown): Promise<TokenInfo[]> {
  const inHand = tokensOf(context);
  const { tenantId, clientId, limit, start } = parseInput(filters, input);
  const projectId = tenantId ? (await resolveProject(context, tenantId)).id : undefined;
  const tokens = await context.prisma.clientToken.findMany({
    where: { AND: inHand, isRefresh: false, clientId: clientId ?? undefined, client: { projectId } },
    include: withOrigins,
    orderBy: { createdAt: 'desc' },
    take: limit,
    skip: start,
  });
  return tokens.map(toTokenInfo);
}
listTokens.input = filters;

export async function inspectToken(context: AuthContext, input: unknown): Promise<TokenInfo | null> {
  const inHand = tokensOf(context);
  const { token } = parseInput(z.object({ token: z.string() }), input);
  const found = await context.prisma.clientToken.findFirst({
    where: { ...inHand, tokenHash: hashSecret(token) },
    include: withOrigins,
  });
  return found && toTokenInfo(found);
}

export function ownToken({ caller, prisma }: AuthContext): Promise<StoredToken> {
  return prisma.clientToken.findUniqueOrThrow({
    where: { id: requirePartner(caller).tokenId },
    include: withOrigins,
  });
}
