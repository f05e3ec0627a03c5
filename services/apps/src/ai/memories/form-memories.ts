import type { Resources } from '../../context.js';
import type { Chat, ChatMessage } from '../../generated/client.js';
import { dot } from '../embeddings/dot.js';
import { tryEmbedding } from '../embeddings/embedder.js';
import { queueReview } from '../models/work.js';
import { passageOf, type Reason } from './memory.js';
import { summarize } from './summarize.js';

const LONGEST_SPAN = 20;
const PAUSE_MS = 30 * 60_000;
/** A topic has at least two exchanges, and a short remark such as "and in May?" begins none. */
const TOPIC = { messages: 4, words: 5, similarity: 0.15 };
const CLOSING =
  /^\W*((ok(ay)?|great|perfect|good|cool|got it)\W+)?((many )?thanks( a lot)?|thank you( (so|very) much)?|cheers|(good)?bye|that(.s| is| was| will be) (all|it|everything))\b(?!.*(\?|\b(but|now|also|next|please)\b))/is;
const CLOSING_LENGTH = 80;

/** Turns each span of the chat that has ended into a memory, and looks again once the chat has been idle. */
export async function formMemories(resources: Resources, chatId: string): Promise<void> {
  const { prisma } = resources;
  for (;;) {
    const chat = await prisma.chat.findUnique({ where: { id: chatId } });
    if (!chat) return;
    const open = await prisma.chatMessage.findMany({
      where: { chatId, position: { gt: chat.rememberedTo } },
      orderBy: { position: 'asc' },
      take: LONGEST_SPAN,
    });
    const last = open.at(-1);
    if (!last) return;
    const ending = await findEnding(resources, chat, open);
    if (ending) {
      await remember(resources, chat, open.slice(0, ending.length), ending.reason);
      continue;
    }
    await prisma.$executeRaw`UPDATE "Chat" SET "reviewedTo" = greatest("reviewedTo", ${last.position}) WHERE id = ${chatId}::uuid`;
    return queueReview(prisma, chatId, new Date(chat.updatedAt.getTime() + PAUSE_MS));
  }
}

async function findEnding(
  resources: Resources,
  chat: Chat,
  open: ChatMessage[],
): Promise<{ length: number; reason: Reason } | undefined> {
  for (const [index, message] of open.entries()) {
    const before = open[index - 1];
    if (before && message.createdAt.getTime() - before.createdAt.getTime() >= PAUSE_MS)
      return { length: index, reason: 'time_threshold' };
    if (message.role !== 'user') continue;
    if (index >= 2 && message.content.length <= CLOSING_LENGTH && CLOSING.test(message.content)) {
      return { length: index + 1, reason: 'completed_discussion' };
    }
    if (
      message.position > chat.reviewedTo &&
      (await changesTopic(resources, chat, open.slice(0, index), message))
    ) {
      return { length: index, reason: 'topic_change' };
    }
  }
  if (open.length === LONGEST_SPAN) return { length: LONGEST_SPAN, reason: 'length_threshold' };
  return Date.now() - chat.updatedAt.getTime() >= PAUSE_MS
    ? { length: open.length, reason: 'time_threshold' }
    : undefined;
}

async function changesTopic(
  resources: Resources,
  { projectId }: Chat,
  before: ChatMessage[],
  { content }: ChatMessage,
): Promise<boolean> {
  if (before.length < TOPIC.messages || content.split(/\s+/, TOPIC.words).length < TOPIC.words) return false;
  const topic = before
    .slice(-TOPIC.messages)
    .map((message) => message.content.slice(0, 250))
    .join('\n');
  const embedded = await tryEmbedding(resources, projectId, [topic, content], 'background');
  const [old, next] = 'vectors' in embedded ? embedded.vectors : [];
  return old !== undefined && next !== undefined && dot(old, next) < TOPIC.similarity;
}

async function remember(
  resources: Resources,
  chat: Chat,
  span: ChatMessage[],
  reason: Reason,
): Promise<void> {
  const { prisma } = resources;
  const messageIds = span.map(({ id }) => id);
  const isWorthIt =
    span.some(({ role }) => role === 'user') &&
    (await prisma.memory.count({ where: { chatId: chat.id, messageIds: { hasEvery: messageIds } } })) === 0;
  const written = isWorthIt ? await summarize(resources, chat, span) : undefined;
  const data = written && {
    chatId: chat.id,
    messageIds,
    reason,
    ...written,
    passage: { create: await passageOf(resources, chat, written.summary) },
  };
  await prisma.$transaction(async (transaction) => {
    // Of two reviews at once, one wins.
    const won = await transaction.$executeRaw`
      UPDATE "Chat" SET "rememberedTo" = ${span.at(-1)?.position} WHERE id = ${chat.id}::uuid AND "rememberedTo" = ${chat.rememberedTo}`;
    if (won === 1 && data) await transaction.memory.create({ data });
  });
}
