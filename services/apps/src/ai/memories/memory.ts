import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import type { Memory as StoredMemory, Passage } from '../../generated/client.js';
import { toBytes, tryEmbedding } from '../embeddings/embedder.js';

export const Reason = z
  .enum(['user_created', 'completed_discussion', 'topic_change', 'length_threshold', 'time_threshold'])
  .meta({ title: 'MemoryReason', description: 'Why a part of a chat became a memory.' });
export type Reason = z.output<typeof Reason>;

const Summarizer = z.enum(['user', 'model', 'extract']).meta({
  title: 'MemorySummarizer',
  description: "Who wrote a summary. An extract is made of the messages' own sentences.",
});

export const Memory = z
  .object({
    id,
    chatId: id,
    summary: z.string(),
    summarizedBy: Summarizer,
    reason: Reason,
    messageCount: z.int(),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ title: 'Memory', description: 'The summary of a part of a chat, which later answers draw on.' });
export type Memory = z.output<typeof Memory>;

export const toMemory = ({ messageIds, ...memory }: StoredMemory): Memory => ({
  ...memory,
  summarizedBy: Summarizer.parse(memory.summarizedBy),
  reason: Reason.parse(memory.reason),
  messageCount: messageIds.length,
});

/** The passage of a summary. Without a model it has no vector yet, and the backlog gives it one. */
export async function passageOf(
  resources: Resources,
  { projectId, id: scopeId }: { projectId: string; id: string },
  text: string,
): Promise<Pick<Passage, 'projectId' | 'scopeId' | 'text'> & Partial<Pick<Passage, 'model' | 'vector'>>> {
  const embedded = await tryEmbedding(resources, projectId, [text], 'question');
  const [vector] = 'vectors' in embedded ? embedded.vectors : [];
  return {
    projectId,
    scopeId,
    text,
    ...(vector && 'model' in embedded && { model: embedded.model, vector: toBytes(vector) }),
  };
}
