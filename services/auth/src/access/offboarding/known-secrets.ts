import { type Caller, requireProjectAdmin } from '@braid/access';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type Transaction, useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { openMember } from '../../members/users/user.js';
import { clientsKnownTo } from '../../partners/clients/settle-clients.js';

const KnownSecret = z
  .object({ id, name: z.string() })
  .meta({ title: 'KnownSecret', description: 'A client, key or token whose secret a member may know.' });

export const KnownSecrets = z
  .object({
    clients: z.array(KnownSecret).describe('OAuth clients that they own, or whose secret they were shown.'),
    apiKeys: z.array(KnownSecret).describe('Keys that they made for other members.'),
    serviceTokens: z
      .array(KnownSecret)
      .describe('Live tokens that they minted, each with the name of its client.'),
  })
  .meta({ title: 'KnownSecrets', description: 'What would let a member in without their own account.' });
export type KnownSecrets = z.output<typeof KnownSecrets>;

export async function secretsKnownTo(prisma: Transaction, userId: string): Promise<KnownSecrets> {
  const now = new Date();
  const clients = await clientsKnownTo(prisma, userId);
  const apiKeys = await prisma.apiKey.findMany({
    where: {
      shownTo: userId,
      userId: { not: userId },
      OR: [{ expiresAt: null }, { expiresAt: { gt: now } }],
    },
    select: { id: true, name: true },
    orderBy: { createdAt: 'asc' },
  });
  const tokens = await prisma.clientToken.findMany({
    where: { shownTo: userId, revokedAt: null, expiresAt: { gt: now } },
    include: { client: true },
    orderBy: { createdAt: 'asc' },
  });
  return {
    clients: clients.map(({ id, name }) => ({ id, name })),
    apiKeys,
    serviceTokens: tokens.map(({ id, client }) => ({ id, name: client.name })),
  };
}

export const listKnownSecrets = useCase({
  description: 'The secrets that a member may know, and that end when the member is deleted.',
  allow: requireProjectAdmin,
  input: z.strictObject({ username: z.string() }),
  output: KnownSecrets,
  run: async (context, { username }) =>
    secretsKnownTo(context.prisma, (await openMember(context, username)).id),
});

export async function revokeKeysAndTokens(
  transaction: Transaction,
  caller: Caller,
  userId: string,
): Promise<void> {
  for (const { id, name } of (await secretsKnownTo(transaction, userId)).apiKeys)
    await record(transaction, caller, 'apiKeyRevoked', id, { details: { name } });
  await transaction.apiKey.deleteMany({ where: { shownTo: userId } });
  await transaction.clientToken.updateMany({
    where: { shownTo: userId, revokedAt: null },
    data: { revokedAt: new Date() },
  });
}
