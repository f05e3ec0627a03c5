import { type Builder, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { asId, asJson, id, inGraphQL } from '@braid/subgraph';
import { type Context, optionalPaging, type Page, pageOf, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { byId } from '../../core/by-id.js';
import { readableFiles } from '../../files/contents/read-files.js';
import type { Memory as StoredMemory, Passage } from '../../generated/client.js';
import { childPages, mapPage } from '../../stores/child-pages.js';
import { Chat, getChat, ownedBy } from '../chats/chat.js';
import { ChatMessage, toChatMessage } from '../chats/messages.js';
import { fromBytes } from '../embeddings/embedder.js';
import { Memory, passageOf, Reason, toMemory } from './memory.js';
import { summarize } from './summarize.js';

export const MemoryFile = z
  .object({ id, filename: z.string(), size: z.number().optional().describe('In bytes.') })
  .meta({ title: 'MemoryFile', description: "A file that one of a memory's messages is about." });

export const MemoryDetails = Memory.extend({
  embedding: z.array(z.number()).nullable().describe('Null until a model can be had.'),
  embeddingModel: z.string().nullable(),
  messages: z.array(ChatMessage),
  files: inGraphQL(z.array(asJson(MemoryFile)), { deprecated: 'Use `attachedFiles`, which is typed.' }),
}).meta({ title: 'MemoryDetails', description: 'A memory with its vector, messages and files.' });

async function messagesOf({ prisma }: Resources, chatId: string, ids: string[]): Promise<ChatMessage[]> {
  return (
    await prisma.chatMessage.findMany({ where: { chatId, id: { in: ids } }, orderBy: { position: 'asc' } })
  ).map(toChatMessage);
}

function findMemory(
  { caller, prisma }: Context<Resources, Builder>,
  memoryId: string,
): Promise<StoredMemory & { passage: Passage | null }> {
  return byId('memory', memoryId, (each) =>
    prisma.memory.findFirst({ where: { id: each, chat: ownedBy(caller) }, include: { passage: true } }),
  );
}

export async function memoriesOfEach(
  resources: Resources,
  chats: Chat[],
  page: { limit?: number; start: number },
): Promise<Page<Memory>[]> {
  const pages = await childPages<StoredMemory>(
    resources,
    { table: 'Memory', parent: 'chatId', orderBy: '"createdAt", id' },
    chats,
    page,
  );
  return pages.map((each) => mapPage(each, toMemory));
}

export const listMemories = useCase({
  description: "A chat's memories, oldest first.",
  allow: requireMember,
  input: z.object({ id, ...optionalPaging }),
  output: pageOf(Memory),
  async run(context, { limit, start, ...chat }) {
    const [page = wholePage([])] = await memoriesOfEach(context, [await getChat(context, chat)], {
      limit,
      start,
    });
    return page;
  },
});

export const getMemory = useCase({
  description: "One memory of one of the caller's chats.",
  allow: requireMember,
  input: z.object({ id }),
  output: MemoryDetails,
  async run(context, input) {
    const { passage, ...memory } = await findMemory(context, input.id);
    const messages = await messagesOf(context, memory.chatId, memory.messageIds);
    const files = await readableFiles(
      context,
      messages.flatMap(({ fileIds }) => fileIds),
    );
    return {
      ...toMemory(memory),
      embedding: passage?.vector ? [...fromBytes(passage.vector)] : null,
      embeddingModel: passage?.model ?? null,
      messages,
      files: files.map((file) => MemoryFile.parse(file)),
    };
  },
});

export const createMemory = useCase({
  description: "Makes a memory of some of a chat's messages.",
  allow: requireMember,
  input: z.strictObject({
    id,
    messageIds: z.array(asId(z.uuid().toLowerCase())).min(1).max(1000),
    summary: z.string().trim().min(1).max(10_000).optional().describe('Left out, Braid writes one.'),
    reason: Reason.default('user_created'),
  }),
  output: MemoryDetails,
  async run(context, { summary, reason, ...given }) {
    const chat = { ...(await getChat(context, given)), ...ownedBy(context.caller) };
    const messages = await messagesOf(context, chat.id, given.messageIds);
    const messageIds = messages.map((message) => message.id);
    const unknown = given.messageIds.find((each) => !messageIds.includes(each));
    if (unknown)
      throw new BraidError('VALIDATION_FAILED', `messageIds: The chat has no message "${unknown}"`);
    const written = summary ? { summary, summarizedBy: 'user' } : await summarize(context, chat, messages);
    const passage = { create: await passageOf(context, chat, written.summary) };
    const data = { chatId: chat.id, messageIds, reason, ...written, passage };
    return getMemory(context, await context.prisma.memory.create({ data }));
  },
});

export const regenerateMemory = useCase({
  description: "Writes a memory's summary again.",
  allow: requireMember,
  input: z.strictObject({ id, action: z.literal('regenerate') }),
  output: MemoryDetails,
  async run(context, input) {
    const { id: memoryId, chatId, messageIds } = await findMemory(context, input.id);
    const chat = { ...(await getChat(context, { id: chatId })), ...ownedBy(context.caller) };
    const written = await summarize(context, chat, await messagesOf(context, chatId, messageIds));
    const data = { ...(await passageOf(context, chat, written.summary)), memoryId };
    await context.prisma.$transaction(async ({ memory, passage }) => {
      if ((await memory.updateMany({ where: { id: memoryId }, data: written })).count === 0) return;
      await passage.deleteMany({ where: { memoryId } });
      await passage.create({ data });
    });
    return getMemory(context, input);
  },
});

export const deleteMemory = useCase({
  description: 'Deletes a memory. Its messages stay.',
  allow: requireMember,
  input: z.object({ id }),
  output: z.void(),
  async run(context, input) {
    await context.prisma.memory.deleteMany({ where: { id: (await findMemory(context, input.id)).id } });
  },
});
