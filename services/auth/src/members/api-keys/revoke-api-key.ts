import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { keysOf, withUsername } from './api-key.js';

export const revokeApiKey = useCase({
  description: 'Ends an API key at once.',
  allow: requireMember,
  input: z.strictObject({ id }),
  output: z.void(),
  async run(context, { id }) {
    const where = { ...keysOf(context.caller), id };
    const key = isUuid(id) && (await context.prisma.apiKey.findFirst({ where, include: withUsername }));
    if (!key) throw new BraidError('NOT_FOUND', `There is no API key "${id}".`);
    await changeAccess(context, [key.id], async (transaction) => {
      await transaction.apiKey.deleteMany({ where });
      await record(transaction, context.caller, 'apiKeyRevoked', key.id, {
        details: { name: key.name, username: key.user.username },
      });
    });
  },
});
