import { type Builder, requireMember } from '@braid/access';
import { id, restOnly } from '@braid/subgraph';
import type { Context } from '@braid/use-cases';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { displayName } from '../../core/ownership/slugs.js';
import { openTree } from '../../files/tree/tree.js';
import { outputSize } from '../prompts/prompt.js';
import { findAttachments } from '../tools/attachments.js';
import { Chat, getChat, ownedBy, toChat } from './chat.js';
import { describeDataset } from './datasets.js';
import { addMessage, newMessage } from './messages.js';

const references = z.array(id.max(300)).max(20);
const details = z
  .strictObject({
    name: displayName,
    pinned: z.boolean(),
    modelId: z.string().max(200).nullable(),
    instructions: z.string().max(100_000).nullable(),
    outputSize: outputSize.nullable(),
    tier: restOnly(z.string().max(100).nullable()),
    directory: restOnly(z.string().max(1000).nullable()),
    web: Chat.shape.web,
    libraryIds: references,
    datasetIds: references,
    assistantIds: references,
  })
  .partial();
const newChat = details.extend({
  name: displayName.default('New chat'),
  messages: restOnly(z.array(newMessage).max(1000).default([])),
});

type Sources = Pick<z.infer<typeof details>, 'libraryIds' | 'datasetIds' | 'assistantIds'>;

/** By UUID, and only what the caller may read. That is checked again at each answer. */
async function resolveSources(
  context: Context<Resources, Builder>,
  { libraryIds, datasetIds, assistantIds }: Sources,
): Promise<Sources> {
  const idsOf = (found: { id: string }[]): string[] => found.map((each) => each.id);
  const { projectId } = ownedBy(context.caller);
  return {
    libraryIds:
      libraryIds &&
      idsOf(await Promise.all(libraryIds.map((library) => openTree(context, { library }, 'read')))),
    datasetIds:
      datasetIds && idsOf(await Promise.all(datasetIds.map((dataset) => describeDataset(context, dataset)))),
    assistantIds: assistantIds && idsOf(await findAttachments(context, projectId, 'assistant', assistantIds)),
  };
}

export const createChat = useCase({
  description: 'Starts a chat.',
  allow: requireMember,
  input: newChat,
  output: Chat,
  async run(context, { messages, ...given }) {
    const data = { ...ownedBy(context.caller), ...given, ...(await resolveSources(context, given)) };
    const chat = await context.prisma.chat.create({ data });
    for (const message of messages) await addMessage(context, { ...message, id: chat.id });
    return toChat(chat);
  },
});

export const updateChat = useCase({
  description: "Changes a chat's name, model or sources.",
  allow: requireMember,
  input: details.extend({ id }),
  output: Chat,
  async run(context, { id: reference, ...given }) {
    const where = { id: (await getChat(context, { id: reference })).id };
    return toChat(
      await context.prisma.chat.update({
        where,
        data: { ...given, ...(await resolveSources(context, given)) },
      }),
    );
  },
});

export const deleteChat = useCase({
  description: 'Deletes a chat with its messages and memories.',
  allow: requireMember,
  input: z.object({ id }),
  output: z.void(),
  async run(context, input) {
    await context.prisma.chat.deleteMany({ where: { id: (await getChat(context, input)).id } });
  },
});
