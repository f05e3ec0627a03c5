import { requireMember, requireProjectAdmin } from '@braid/access';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { hashSecret, newSecret } from '../credentials/secrets.js';
import { openMember } from '../users/user.js';
import { API_KEY_PREFIX, type ApiKey, toApiKey, withUsername } from './api-key.js';

const newKey = z.strictObject({
  name: z.string().trim().min(1).max(200),
  expiresAt: z
    .union([z.date(), z.iso.datetime({ offset: true }).pipe(z.coerce.date())], 'Give an instant, in ISO 8601')
    .refine((time) => time > new Date(), 'Give a time in the future')
    .nullish(),
  username: z.string().optional(),
});

/** The key acts as its user, in this project alone. This reply is the only place where it is shown. */
export async function createApiKey(context: AuthContext, input: unknown): Promise<ApiKey & { key: string }> {
  const caller = requireMember(context.caller);
  const { name, username, expiresAt: wanted } = parseInput(newKey, input);
  const user = username === undefined ? caller.user : await openMember(context, username);
  if (user.id !== caller.user.id) requireProjectAdmin(caller);

  // A key that expires cannot make one that outlives it.
  const limit = caller.kind === 'member' && !caller.sessionId ? caller.expiresAt : undefined;
  const expiresAt = limit ? new Date(Math.min(limit, wanted?.getTime() ?? limit)) : wanted;
  const key = newSecret(API_KEY_PREFIX);
  const prefix = key.slice(0, API_KEY_PREFIX.length + 4);

  return context.prisma.$transaction(async (transaction) => {
    const stored = await transaction.apiKey.create({
      data: {
        projectId: caller.project.id,
        userId: user.id,
        name,
        expiresAt,
        prefix,
        tokenHash: hashSecret(key),
        shownTo: caller.user.id,
      },
      include: withUsername,
    });
    await record(transaction, caller, 'apiKeyCreated', stored.id, {
      details: { name, username: user.username },
    });
    return { ...toApiKey(stored), key };
  });
}
createApiKey.input = newKey;
