import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';
import { keysOf, withUsername } from './api-key.js';

export async function revokeApiKey(context: AuthContext, id = ''): Promise<void> {
  const where = { ...keysOf(context.caller), id };
  const key = isUuid(id) && (await context.prisma.apiKey.findFirst({ where, include: withUsername }));
  if (!key) throw new BraidError('NOT_FOUND', `There is no API key "${id}".`);
  await changeAccess(context, [key.id], async (transaction) => {
    await transaction.apiKey.deleteMany({ where });
    await record(transaction, context.caller, 'apiKeyRevoked', key.id, {
      details: { name: key.name, username: key.user.username },
    });
  });
}
