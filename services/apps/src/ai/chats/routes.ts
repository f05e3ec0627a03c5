import { type RestCall, route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { Chat, getChat } from './chat.js';
import { listChats } from './list-chats.js';
import { createChat, deleteChat, updateChat } from './manage-chats.js';
import { addMessage, ChatMessage, messagesOfEach } from './messages.js';

const withMessages = presenter(
  Chat.extend({ messages: z.array(ChatMessage) }),
  async (chat: Chat, { context }: RestCall<Resources>) => {
    const [messages = []] = await messagesOfEach(context, [chat], { start: 0 });
    return { ...chat, messages };
  },
);

export const chatRoutes = [
  route('GET', '/api/chats', listChats),
  route('POST', '/api/chats', createChat, { status: 201, location: ({ id }) => `/api/chats/${id}` }),
  route('GET', '/api/chats/:id', getChat, { reply: withMessages }),
  route('PUT', '/api/chats/:id', updateChat),
  route('DELETE', '/api/chats/:id', deleteChat),
  route('POST', '/api/chats/:id/messages', addMessage, { status: 201 }),
];
