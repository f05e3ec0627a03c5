import { BraidError } from '@braid/errors';
import type { Resources } from '../../context.js';
import type { Chat, ChatMessage } from '../../generated/client.js';
import { loadSdk, lookUpModel } from '../models/model.js';

export interface Summary {
  summary: string;
  summarizedBy: 'user' | 'model' | 'extract';
}

export type Said = Pick<ChatMessage, 'role' | 'content'>;

const EXTRACT_LENGTH = 600;
const TRANSCRIPT_LENGTH = 40_000;
const TIMEOUT_MS = 60_000;
const INSTRUCTIONS =
  'Summarize this part of a conversation in at most three sentences, in its own language. ' +
  'Keep names, figures and decisions. Answer with the summary alone.';

/** By the chat's model. Where there is none, or it fails, the summary is made of the messages' own sentences. */
export async function summarize(
  resources: Resources,
  chat: Pick<Chat, 'projectId' | 'modelId'>,
  messages: Said[],
): Promise<Summary> {
  const share = Math.ceil(TRANSCRIPT_LENGTH / messages.length);
  const clipped = messages.map(({ role, content }) => ({
    role,
    content: content.slice(0, share).replace(/\p{Cs}/gu, ''),
  }));
  const model = await lookUpModel(resources, chat.projectId, chat.modelId);
  if (model) {
    const content = clipped.map(({ role, content: text }) => `${role}: ${text}`).join('\n');
    const prompt = {
      model,
      use: { purpose: 'summary', usedBy: 'memories' } as const,
      system: INSTRUCTIONS,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    };
    try {
      const { text } = await (
        await loadSdk()
      ).generate(resources, { ...prompt, messages: [{ role: 'user', content }], maxRetries: 1 });
      if (text.trim()) return { summary: text.replaceAll('\0', '').trim(), summarizedBy: 'model' };
    } catch (error) {
      if (!(error instanceof BraidError)) throw error;
      resources.log.warn(`A memory is summarized without its model. ${error.message}`);
    }
  }
  return { summary: extract(clipped), summarizedBy: 'extract' };
}

/** Takes the sentence that adds the most of what the conversation repeats, until there is no room. */
function extract(messages: Said[]): string {
  const segmenter = new Intl.Segmenter(undefined, { granularity: 'sentence' });
  const sentences = messages
    .flatMap(({ content }) => [...segmenter.segment(content)].map(({ segment }) => segment.trim()))
    .filter(Boolean)
    .map((text) => ({
      text: Array.from(text).slice(0, EXTRACT_LENGTH).join(''),
      words: new Set(text.toLowerCase().match(/\p{L}{4,}|\p{N}+/gu)),
    }));
  const weights = new Map<string, number>();
  for (const word of sentences.flatMap(({ words }) => [...words]))
    weights.set(word, (weights.get(word) ?? 0) + 1);
  const worth = ({ words }: (typeof sentences)[number]): number =>
    [...words].reduce((sum, word) => sum + (weights.get(word) ?? 0), 0) / Math.sqrt(words.size || 1);

  const chosen = new Set<(typeof sentences)[number]>();
  for (let room = EXTRACT_LENGTH * 1.1; ;) {
    const fitting = sentences.filter((each) => !chosen.has(each) && each.text.length < room);
    const best = fitting.reduce((a, b) => (a && worth(a) >= worth(b) ? a : b), fitting[0]);
    if (!best || (chosen.size > 0 && worth(best) === 0)) break;
    chosen.add(best);
    room -= best.text.length + 1;
    for (const word of best.words) weights.delete(word);
  }
  return sentences
    .filter((each) => chosen.has(each))
    .map(({ text }) => text)
    .join(' ');
}
