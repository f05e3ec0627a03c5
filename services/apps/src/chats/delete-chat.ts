import type { AppsContext } from '../context.js';
import { getChat } from './chat.js';

export async function deleteChat(context: AppsContext, chatId: string | undefined): Promise<void> {
  const { id } = await getChat(context, chatId);
  await context.prisma.chat.deleteMany({ where: { id } });
}
