import { createOpenAICompatible, type OpenAICompatibleProvider } from '@ai-sdk/openai-compatible';
import { BraidError, causeOf } from '@braid/errors';
import { retryAfterMs } from '@braid/outbound';
import {
  APICallError,
  convertToModelMessages,
  embedMany,
  generateText,
  jsonSchema,
  type LanguageModelUsage,
  type ModelMessage,
  Output,
  RetryError,
  stepCountIs,
  streamText,
  type ToolSet,
  type UIMessage,
  type UIMessageChunk,
} from 'ai';
import type { Resources } from '../../context.js';
import type { Endpoint } from '../../core/settings/settings.js';
import type { LanguageModel } from '../../generated/client.js';
import type { Lane } from '../../stores/local-model.js';
import { guardedFetch } from './guarded-fetch.js';
import type { Purpose } from './usage.js';

export type Chunk = UIMessageChunk;
export type Message = ModelMessage;

export interface Tool {
  description?: string;
  inputSchema: object;
  /** Without it, the call is the client's to answer. */
  execute?: (input: unknown) => Promise<unknown>;
}

export interface Prompt {
  model: LanguageModel;
  /** For the record of token use. */
  use: { purpose: Purpose; usedBy: string };
  system?: string;
  messages: Message[];
  tools?: Record<string, Tool>;
  maxOutputTokens?: number;
  maxRetries?: number;
  signal?: AbortSignal;
}

export interface Reply {
  text: string;
  toolCalls: { id: string; name: string; input: unknown }[];
  usage: { inputTokens: number; outputTokens: number };
}

// The SDK would print to the console, among Braid's JSON log lines.
globalThis.AI_SDK_LOG_WARNINGS = false;

function providerOf({ outbound }: Resources, baseURL: string, apiKey?: string): OpenAICompatibleProvider {
  const fetch = guardedFetch(outbound);
  return createOpenAICompatible({
    name: 'endpoint',
    baseURL,
    apiKey,
    fetch,
    includeUsage: true,
    supportsStructuredOutputs: true,
  });
}

function settingsOf(
  resources: Resources,
  { model, system, messages, tools = {}, maxOutputTokens, maxRetries, signal }: Prompt,
): Pick<
  Parameters<typeof generateText>[0],
  'model' | 'system' | 'maxOutputTokens' | 'maxRetries' | 'abortSignal' | 'allowSystemInMessages'
> & {
  messages: Message[];
  tools: ToolSet;
} {
  const apiKey = model.sealedApiKey ? resources.vault.open('model-key', model.sealedApiKey) : undefined;
  const described = Object.entries(tools).map(([name, tool]) => [
    name,
    { ...tool, inputSchema: jsonSchema(tool.inputSchema) },
  ]);
  return {
    model: providerOf(resources, model.baseUrl, apiKey).chatModel(model.model),
    system,
    messages,
    allowSystemInMessages: true,
    tools: Object.fromEntries(described) as ToolSet,
    maxOutputTokens,
    maxRetries,
    abortSignal: signal,
  };
}

async function record(
  { prisma }: Resources,
  { model, use }: Prompt,
  usage?: LanguageModelUsage,
): Promise<Reply['usage']> {
  const tokens = { inputTokens: usage?.inputTokens ?? 0, outputTokens: usage?.outputTokens ?? 0 };
  await prisma.modelUse.create({
    data: { projectId: model.projectId, model: model.slug, ...use, ...tokens },
  });
  return tokens;
}

function explain(thrown: unknown): BraidError {
  const error = RetryError.isInstance(thrown) ? thrown.lastError : thrown;
  if (error instanceof BraidError) return error;
  const { statusCode = 0, responseHeaders = {} } = APICallError.isInstance(error) ? error : {};
  const { message = String(error), cause } = Object(error) as { message?: string; cause?: unknown };
  // The SDK wraps what is thrown while it reads a reply.
  if (cause instanceof BraidError) return cause;
  if (statusCode < 300)
    return new BraidError('UPSTREAM_FAILED', `The model's reply could not be used: ${message}`);
  const waitMs = retryAfterMs(responseHeaders);
  // A provider's complaint about a key quotes part of it.
  const reason = statusCode === 401 ? 'It does not accept the key.' : message;
  return new BraidError(
    statusCode === 429 ? 'RATE_LIMIT_EXCEEDED' : 'UPSTREAM_FAILED',
    `The model answered ${statusCode}: ${reason}`,
    {
      retryAfter: waitMs === undefined ? undefined : Math.ceil(waitMs / 1000),
    },
  );
}

export async function fromUiMessages(messages: object[]): Promise<Message[]> {
  try {
    return await convertToModelMessages(messages as UIMessage[], { ignoreIncompleteToolCalls: true });
  } catch (error) {
    throw new BraidError('VALIDATION_FAILED', `messages: ${causeOf(error)}`);
  }
}

/** The AI SDK's UI stream. It never throws: any failure is its last chunk, of type `error`. */
export async function* stream(resources: Resources, prompt: Prompt, maxSteps: number): AsyncIterable<Chunk> {
  const state = { isInStep: false, wasCut: false };
  const result = streamText({
    ...settingsOf(resources, prompt),
    stopWhen: stepCountIs(maxSteps),
    onError: () => undefined,
    async onStepFinish({ usage, rawFinishReason }) {
      Object.assign(state, { isInStep: false, wasCut: rawFinishReason === undefined });
      await record(resources, prompt, usage);
    },
  });
  try {
    for await (const chunk of result.toUIMessageStream({ onError: (error) => explain(error).message })) {
      if (chunk.type === 'text-start') state.isInStep = true;
      if (chunk.type === 'finish' && state.wasCut) throw new Error('it ended before it was finished');
      yield chunk;
      if (chunk.type === 'error') return;
    }
  } catch (error) {
    yield { type: 'error', errorText: explain(error).message };
  } finally {
    // A provider counts tokens only at the end, so a reply that was cut short is recorded without them.
    if (state.isInStep) await record(resources, prompt);
  }
}

/** One step. Tools are not run. With a schema, the text is JSON. */
export async function generate(resources: Resources, prompt: Prompt, schema?: object): Promise<Reply> {
  const output = schema && Output.object({ schema: jsonSchema(schema) });
  let usage: Reply['usage'] = { inputTokens: 0, outputTokens: 0 };
  const { text, toolCalls } = await generateText({
    ...settingsOf(resources, prompt),
    output,
    async onStepFinish(step) {
      usage = await record(resources, prompt, step.usage);
    },
  }).catch((error: unknown) => {
    throw explain(error);
  });
  return {
    text,
    usage,
    toolCalls: toolCalls.map((call) => ({
      id: call.toolCallId,
      name: call.toolName,
      input: call.input as unknown,
    })),
  };
}

export async function embedRemotely(
  resources: Resources,
  { baseUrl, model, apiKey }: Endpoint,
  values: string[],
  lane: Lane,
): Promise<Float32Array[]> {
  const { embeddings } = await embedMany({
    model: providerOf(resources, baseUrl, apiKey).embeddingModel(model),
    values,
    maxRetries: 0,
    abortSignal: AbortSignal.timeout(lane === 'question' ? 10_000 : 60_000),
  }).catch((error: unknown) => {
    throw explain(error);
  });
  if (embeddings.length !== values.length)
    throw new Error(`It gave ${embeddings.length} vectors for ${values.length} texts.`);
  return embeddings.map((numbers) => Float32Array.from(numbers));
}
