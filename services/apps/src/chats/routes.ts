import type { Route } from '@braid/service';
import type { Resources } from '../context.js';
import { addMessage } from './add-message.js';
import { getChat } from './chat.js';
import { createChat } from './create-chat.js';
import { deleteChat } from './delete-chat.js';
import { listChats } from './list-chats.js';
import { listMessages } from './list-messages.js';

export const chatRoutes: Route<Resources>[] = [
  { method: 'GET', url: '/api/chats', handle: (context, { query }) => listChats(context, query) },
  {
    method: 'POST',
    url: '/api/chats',
    async handle(context, { body }, reply) {
      const chat = await createChat(context, body);
      reply.status(201).header('location', `/api/chats/${chat.id}`);
      return chat;
    },
  },
  {
    method: 'GET',
    url: '/api/chats/:id',
    handle: async (context, { params }) => ({
      ...(await getChat(context, params.id)),
      messages: await listMessages(context, params.id),
    }),
  },
  {
    method: 'DELETE',
    url: '/api/chats/:id',
    async handle(context, { params }, reply) {
      await deleteChat(context, params.id);
      reply.status(204);
    },
  },
  {
    method: 'POST',
    url: '/api/chats/:id/messages',
    handle(context, { params, body }, reply) {
      reply.status(201);
      return addMessage(context, params.id, body);
    },
  },
];
