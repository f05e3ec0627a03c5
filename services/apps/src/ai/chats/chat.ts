import { type Builder, requireMember } from '@braid/access';
import { id, restOnly } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { byId } from '../../core/by-id.js';
import type { Chat as StoredChat } from '../../generated/client.js';
import { outputSize } from '../prompts/prompt.js';

export const Chat = z
  .object({
    id,
    name: z.string(),
    pinned: z.boolean(),
    modelId: z.string().nullable().describe("A model's UUID or slug. Null is the default model."),
    instructions: z.string().nullable().describe("Added to the model's system prompt."),
    outputSize: outputSize.nullable(),
    tier: restOnly(z.string().nullable()),
    directory: restOnly(z.string().nullable()),
    web: z.boolean().describe('Whether the model may search the web.'),
    libraryIds: z.array(id).describe('Searched for passages at each question.'),
    datasetIds: z.array(id).describe('The model may query these.'),
    assistantIds: z.array(id),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ title: 'Chat', description: 'A conversation with a model, which is private to its owner.' });
export type Chat = z.output<typeof Chat>;

export function toChat({ projectId, ownerUserId, rememberedTo, reviewedTo, ...chat }: StoredChat): Chat {
  return { ...chat, outputSize: outputSize.nullable().parse(chat.outputSize) };
}

export function ownedBy({ project, user }: Builder): { projectId: string; ownerUserId: string } {
  return { projectId: project.id, ownerUserId: user.id };
}

export const getChat = useCase({
  description: "One of the caller's chats.",
  allow: requireMember,
  input: z.object({ id }),
  output: Chat,
  run: async ({ caller, prisma }, input) =>
    toChat(
      await byId('chat', input.id, (each) =>
        prisma.chat.findUnique({ where: { id: each, ...ownedBy(caller) } }),
      ),
    ),
});
