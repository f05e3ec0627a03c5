import type { AppsContext } from '../context.js';
import { type ChatMessage, getChat } from './chat.js';

/** Oldest first. */
export async function listMessages(context: AppsContext, chatId: string | undefined): Promise<ChatMessage[]> {
  const { id } = await getChat(context, chatId);
  return context.prisma.chatMessage.findMany({
    where: { chatId: id },
    omit: { position: true },
    orderBy: { position: 'asc' },
  });
}
