import { type Caller, isProjectAdmin, requireMember } from '@braid/access';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { Prisma } from '../../generated/client.js';

/** Clients of the table API look for this prefix. */
export const API_KEY_PREFIX = 'archie_';

export const withUsername = { user: { select: { username: true } } } as const;
type StoredKey = Prisma.ApiKeyGetPayload<{ include: typeof withUsername }>;
export const ApiKey = z
  .object({
    id,
    name: z.string(),
    username: z.string().describe('The member that it acts as.'),
    prefix: z.string().describe('The first characters of the key.'),
    createdAt: z.date(),
    expiresAt: z.date().nullable(),
    lastUsedAt: z.date().nullable().describe('Right to within 15 minutes.'),
  })
  .meta({ title: 'ApiKey', description: 'A key that acts as one member, in one project.' });
export type ApiKey = z.output<typeof ApiKey>;

export function toApiKey({ projectId, userId, user, tokenHash, shownTo, ...key }: StoredKey): ApiKey {
  return { ...key, username: user.username };
}

/** Members have their own keys in hand, and admins all of the project's. */
export function keysOf(caller: Caller): Prisma.ApiKeyWhereInput {
  const { project, user } = requireMember(caller);
  return { projectId: project.id, ...(!isProjectAdmin(caller) && { userId: user.id }) };
}
