import { Readable } from 'node:stream';
import { BraidError, toBraidError } from '@braid/errors';
import { type RestCall, route, type Route, type RouteReply } from '@braid/http';
import { inGraphQL } from '@braid/subgraph';
import { presenter, type UseCase } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import type { Chunk, Reply } from '../models/sdk.js';

/** The output of a use case that streams a model's reply. */
export const chunks = z.custom<AsyncIterable<Chunk>>();

export const ModelToolCall = z
  .object({
    id: z.string(),
    name: z.string(),
    input: z.unknown().nullable().describe("As the tool's schema asks."),
  })
  .meta({ title: 'ModelToolCall', description: 'A call of a tool that a model has asked for.' });

const ModelReply = z
  .object({
    text: z.string(),
    calls: z.array(ModelToolCall).describe('The tools that it called.'),
    toolCalls: inGraphQL(z.array(z.unknown()), { deprecated: 'Use `calls`, which is typed.' }),
  })
  .meta({ title: 'ModelReply', description: "A model's whole reply. REST streams it instead." });

/** GraphQL waits for the whole reply. */
export const wholeReply = presenter(ModelReply, async (stream: AsyncIterable<Chunk>) => {
  const reply = await collect(stream);
  return { ...reply, calls: reply.toolCalls };
});

/** REST sends it as server-sent events, which the AI SDK's clients read. */
export function streamingRoute<Input extends z.ZodObject<{ id: z.ZodString }>>(
  url: string,
  answer: UseCase<Resources, Input, typeof chunks>,
): Route<Resources> {
  const reply = presenter(z.unknown(), (stream: AsyncIterable<Chunk>, call: RestCall) =>
    sendEvents(call.reply, stream),
  );
  return { ...route('POST', url, answer, { reply }), replies: { 200: 'text/event-stream' } };
}

function sendEvents(reply: RouteReply, stream: AsyncIterable<Chunk>): Readable {
  reply.headers({
    'content-type': 'text/event-stream',
    'cache-control': 'no-cache',
    'x-vercel-ai-ui-message-stream': 'v1',
    'x-accel-buffering': 'no',
  });
  const event = (chunk: Chunk): string => `data: ${JSON.stringify(chunk)}\n\n`;
  async function* events(): AsyncIterable<string> {
    try {
      for await (const chunk of stream) yield event(chunk);
    } catch (error) {
      yield event({ type: 'error', errorText: toBraidError(error).message });
    }
    yield 'data: [DONE]\n\n';
  }
  return Readable.from(events());
}

async function collect(stream: AsyncIterable<Chunk>): Promise<Pick<Reply, 'text' | 'toolCalls'>> {
  const reply: Pick<Reply, 'text' | 'toolCalls'> = { text: '', toolCalls: [] };
  for await (const chunk of stream) {
    if (chunk.type === 'error') throw new BraidError('UPSTREAM_FAILED', chunk.errorText);
    if (chunk.type === 'text-delta') reply.text += chunk.delta;
    if (chunk.type === 'tool-input-available')
      reply.toolCalls.push({ id: chunk.toolCallId, name: chunk.toolName, input: chunk.input });
  }
  return reply;
}
