import { type Caller, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import type { AppsContext } from '../context.js';
import type { Chat as StoredChat, ChatMessage as StoredMessage } from '../generated/client.js';

export type Chat = Omit<StoredChat, keyof typeof ownerFields>;
export type ChatMessage = Omit<StoredMessage, 'position'>;

export const ownerFields = { projectId: true, ownerUserId: true } as const;

/** A chat is private to its owner. */
export function ownedBy(caller: Caller): { projectId: string; ownerUserId: string } {
  const { project, user } = requireMember(caller);
  return { projectId: project.id, ownerUserId: user.id };
}

export async function getChat({ caller, prisma }: AppsContext, id = ''): Promise<Chat> {
  const where = { id, ...ownedBy(caller) };
  const chat = isUuid(id) ? await prisma.chat.findUnique({ where, omit: ownerFields }) : null;
  if (!chat) throw new BraidError('NOT_FOUND', `There is no chat "${id}".`);
  return chat;
}
