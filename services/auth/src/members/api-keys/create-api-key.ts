import { requireMember, requireProjectAdmin } from '@braid/access';
import { DateTime, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { openMember } from '../users/user.js';
import { API_KEY_PREFIX, ApiKey, toApiKey, withUsername } from './api-key.js';

const NewApiKey = ApiKey.extend({ key: z.string().describe('Shown this once.') }).meta({
  title: 'NewApiKey',
  description: 'An API key that has just been made.',
});

const newKey = z.strictObject({
  name: z.string().trim().min(1).max(200),
  expiresAt: inGraphQL(
    z
      .union(
        [z.date(), z.iso.datetime({ offset: true }).pipe(z.coerce.date())],
        'Give an instant, in ISO 8601',
      )
      .refine((time) => time > new Date(), 'Give a time in the future')
      .nullish(),
    { type: DateTime },
  ),
  username: z.string().optional().describe('For admins: the member that the key acts as.'),
});

export const createApiKey = useCase({
  description: 'Makes a key that acts as a member, in this project alone.',
  allow: requireMember,
  input: newKey,
  output: NewApiKey,
  async run(context, { name, username, expiresAt: wanted }) {
    const { caller } = context;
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
  },
});
