import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id, restOnly } from '@braid/subgraph';
import { parseUseCaseInput } from '@braid/use-cases';
import { z } from 'zod';
import { type AppsContext, useCase } from '../../context.js';
import { type Chat, getChat } from '../chats/chat.js';
import { addMessage, newMessage } from '../chats/messages.js';
import { findModel, loadSdk } from '../models/model.js';
import type { Chunk, Message, Prompt } from '../models/sdk.js';
import { MAX_STEPS, tokensFor, uiMessage } from '../prompts/prompt.js';
import { chunks } from '../prompts/replies.js';
import { gatherContext } from './gather-context.js';

/** Older ones reach the model only as memories. It is more than a memory's longest span, so none falls between. */
const RECENT_MESSAGES = 30;

export const answerChat = useCase({
  description:
    "Stores a question, and streams and stores the model's answer. Without a question, it answers the last stored one.",
  allow: requireMember,
  input: z.object({
    id,
    content: z.string().optional().describe('The question.'),
    message: restOnly(z.union([z.string(), uiMessage]).optional()),
    messages: restOnly(z.array(uiMessage).optional()).describe(
      "As the AI SDK's `useChat` sends them. Only the last is new.",
    ),
    fileIds: restOnly(z.unknown().optional()).describe('The UUIDs of files that the question is about.'),
  }),
  output: chunks,
  async run(context, { content, message, messages, fileIds, ...input }) {
    const chat = await getChat(context, input);
    const model = await findModel(context, chat.modelId);
    const asked = content ?? message ?? messages?.at(-1);
    if (asked !== undefined) {
      const text = typeof asked === 'string' ? asked : asked.parts.map((part) => part.text ?? '').join('');
      const question = parseUseCaseInput(newMessage, { role: 'user', content: text, fileIds });
      await addMessage(context, { ...question, id: chat.id });
    }
    const recent = await context.prisma.chatMessage.findMany({
      where: { chatId: chat.id },
      orderBy: { position: 'asc' },
      take: -RECENT_MESSAGES,
    });
    const last = recent.findLast(({ role }) => role === 'user');
    if (!last) throw new BraidError('VALIDATION_FAILED', 'content: The chat has no question to answer');
    const prompt: Prompt = {
      model,
      use: { purpose: 'chat', usedBy: context.caller.user.username },
      messages: recent.map(({ role, content: text }) => ({ role, content: text }) as Message),
      maxOutputTokens: tokensFor(chat.outputSize),
      signal: context.whenGone?.(),
      ...(await gatherContext(context, chat, last)),
    };
    return storeAnswer(context, chat, (await loadSdk()).stream(context, prompt, MAX_STEPS));
  },
});

/** What the caller saw before leaving is kept. An answer that failed is not. */
async function* storeAnswer(
  context: AppsContext,
  chat: Chat,
  stream: AsyncIterable<Chunk>,
): AsyncIterable<Chunk> {
  let text = '';
  try {
    for await (const chunk of stream) {
      if (chunk.type === 'text-start' && text) text += '\n\n';
      if (chunk.type === 'text-delta') text += chunk.delta.replaceAll('\0', '');
      if (chunk.type === 'error') text = '';
      yield chunk;
    }
  } finally {
    if (text.trim()) await addMessage(context, { id: chat.id, role: 'assistant', content: text });
  }
}
