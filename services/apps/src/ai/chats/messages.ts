import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { asId, DateTime, id, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { readableFiles } from '../../files/contents/read-files.js';
import type { ChatMessage as StoredMessage } from '../../generated/client.js';
import { childPages } from '../../stores/child-pages.js';
import { queueReview } from '../models/work.js';
import { Chat, getChat } from './chat.js';

const ChatRole = z
  .enum(['user', 'assistant', 'system'])
  .meta({ title: 'ChatRole', description: 'Who a message is from.' });
const aboutFiles = 'Files of libraries that the message is about.';

export const ChatMessage = z
  .object({
    id,
    chatId: id,
    role: ChatRole,
    content: z.string(),
    fileIds: z.array(id).describe(aboutFiles),
    createdAt: z.date(),
  })
  .meta({ title: 'ChatMessage', description: 'One message of a chat.' });
export type ChatMessage = z.output<typeof ChatMessage>;

export function toChatMessage({ position, ...message }: StoredMessage): ChatMessage {
  return { ...message, role: ChatRole.parse(message.role) };
}

export const newMessage = z.strictObject({
  role: ChatRole,
  content: z.string().min(1).max(1_000_000),
  fileIds: z.array(asId(z.uuid())).max(20).default([]).describe(aboutFiles),
  createdAt: inGraphQL(z.union([z.date(), z.iso.datetime({ offset: true })]), { type: DateTime })
    .optional()
    .describe('For a conversation that is brought in from elsewhere.'),
});

export const addMessage = useCase({
  description: 'Stores a message in a chat, without asking the model.',
  allow: requireMember,
  input: newMessage.extend({ id }),
  output: ChatMessage,
  async run(context, { id: reference, ...message }) {
    const { id: chatId } = await getChat(context, { id: reference });
    const readable = await readableFiles(context, message.fileIds);
    const unknown = message.fileIds.find((fileId) => !readable.some((file) => file.id === fileId));
    if (unknown) throw new BraidError('NOT_FOUND', `There is no file "${unknown}".`);
    return context.prisma.$transaction(async (transaction) => {
      // First, so that the chat's lock makes positions commit in order.
      await transaction.chat.update({ where: { id: chatId }, data: { updatedAt: new Date() } });
      await queueReview(transaction, chatId);
      return toChatMessage(await transaction.chatMessage.create({ data: { ...message, chatId } }));
    });
  },
});

/** Oldest first. */
export async function messagesOfEach(
  resources: Resources,
  chats: Chat[],
  page: { limit?: number; start: number },
): Promise<ChatMessage[][]> {
  const pages = await childPages<StoredMessage>(
    resources,
    { table: 'ChatMessage', parent: 'chatId', orderBy: 'position' },
    chats,
    page,
  );
  return pages.map(({ items }) => items.map(toChatMessage));
}
