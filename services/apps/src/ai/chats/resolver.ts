import { inGraphQL, mutation, query, relation } from '@braid/subgraph';
import { optionalPaging, pageOf, presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { findLibraries, Library } from '../../files/libraries/library.js';
import { Chat, getChat } from './chat.js';
import { listChats } from './list-chats.js';
import { createChat, deleteChat, updateChat } from './manage-chats.js';
import { addMessage, ChatMessage, messagesOfEach } from './messages.js';

const ChatPage = pageOf(Chat)
  .extend({ results: inGraphQL(z.array(Chat), { deprecated: 'Use `items`, as in every other page.' }) })
  .meta({ ...pageOf(Chat).meta() });

export const chatResolvers = [
  query('chats', listChats, {
    result: presenter(ChatPage, ({ results, offset, total }) => ({
      items: results,
      results,
      start: offset,
      total,
    })),
  }),
  query('chat', getChat),
  mutation('createChat', createChat, { inputType: 'CreateChatInput' }),
  mutation('updateChat', updateChat, { inputType: 'UpdateChatInput', outside: ['id'] }),
  mutation('addChatMessage', addMessage, {
    inputType: 'ChatMessageInput',
    outside: ['id'],
    rename: { id: 'chatId' },
  }),
  mutation('deleteChat', deleteChat),
  relation(Chat, 'messages', {
    description: 'Oldest first.',
    input: z.strictObject(optionalPaging),
    output: z.array(ChatMessage),
    load: messagesOfEach,
  }),
  relation(Chat, 'libraries', {
    description: 'Those of `libraryIds` that the caller may still read.',
    output: z.array(Library),
    async load(context: AppsContext, chats) {
      const found = await findLibraries(
        context,
        chats.flatMap(({ libraryIds }) => libraryIds),
      );
      return chats.map(({ libraryIds }) => found.filter(({ id }) => libraryIds.includes(id)));
    },
  }),
];
