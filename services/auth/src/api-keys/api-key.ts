import { type Caller, isProjectAdmin, requireMember } from '@braid/access';
import type { Prisma } from '../generated/client.js';

/** Clients of the table API look for this prefix. */
export const API_KEY_PREFIX = 'archie_';

export const withUsername = { user: { select: { username: true } } } as const;
type StoredKey = Prisma.ApiKeyGetPayload<{ include: typeof withUsername }>;
export type ApiKey = Omit<StoredKey, 'projectId' | 'userId' | 'user' | 'tokenHash' | 'shownTo'> & {
  username: string;
};

export function toApiKey({ projectId, userId, user, tokenHash, shownTo, ...key }: StoredKey): ApiKey {
  return { ...key, username: user.username };
}

/** Members have their own keys in hand, and admins all of the project's. */
export function keysOf(caller: Caller): Prisma.ApiKeyWhereInput {
  const { project, user } = requireMember(caller);
  return { projectId: project.id, ...(!isProjectAdmin(caller) && { userId: user.id }) };
}
