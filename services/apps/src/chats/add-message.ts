import { parseInput } from '@braid/errors';
import { z } from 'zod';
import type { AppsContext } from '../context.js';
import { type ChatMessage, getChat } from './chat.js';

const newMessage = z.strictObject({
  role: z.enum(['user', 'assistant', 'system']),
  content: z.string().min(1).max(1_000_000),
});

export async function addMessage(
  context: AppsContext,
  chatId: string | undefined,
  input: unknown,
): Promise<ChatMessage> {
  const { id } = await getChat(context, chatId);
  const { prisma } = context;
  const [message] = await prisma.$transaction([
    prisma.chatMessage.create({
      data: { ...parseInput(newMessage, input), chatId: id },
      omit: { position: true },
    }),
    prisma.chat.update({ where: { id }, data: { updatedAt: new Date() } }),
  ]);
  return message;
}
