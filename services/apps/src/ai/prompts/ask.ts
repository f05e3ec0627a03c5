import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { type AppsContext, useCase } from '../../context.js';
import { violationOf } from '../models/json-schema.js';
import { modelId } from '../models/manage-models.js';
import { findModel, loadSdk } from '../models/model.js';
import type { Prompt } from '../models/sdk.js';
import type { Purpose } from '../models/usage.js';
import { findAttachments } from '../tools/attachments.js';
import { openToolkits } from '../tools/toolkits.js';
import { webSearchTool } from '../tools/web-search.js';
import { joinInstructions, MAX_STEPS, outputSize, tokensFor, uiMessage } from './prompt.js';
import { chunks } from './replies.js';

const jsonSchema = z.record(z.string(), z.unknown());
const common = z.object({
  id: modelId,
  messages: z.array(uiMessage).min(1),
  system: z.string().optional(),
  outputSize: outputSize.optional(),
});
const chat = common.extend({
  tools: z
    .record(
      z.string().regex(/^[\w-]{1,64}$/),
      z.object({ description: z.string().optional(), inputSchema: jsonSchema }),
    )
    .default({}),
  functions: z.array(z.literal('webSearch')).default([]),
  toolkitIds: z.array(z.string()).default([]),
  maxSteps: z.int().min(1).max(100).default(MAX_STEPS),
});
const completion = common.extend({ prompt: z.string().min(1), messages: z.array(uiMessage).default([]) });
const object = common.extend({ schema: jsonSchema });

async function promptOf(
  context: AppsContext,
  purpose: Purpose,
  { id, messages, system, outputSize: size }: z.infer<typeof common>,
): Promise<Prompt> {
  return {
    model: await findModel(context, id),
    use: { purpose, usedBy: requireMember(context.caller).user.username },
    system,
    messages: await (await loadSdk()).fromUiMessages(messages),
    maxOutputTokens: tokensFor(size),
    signal: context.whenGone?.(),
  };
}

export const chatWithModel = useCase({
  description:
    "Sends a conversation to a model. A call of one of the caller's own `tools` ends the reply. Those of toolkits and `functions` run in Braid.",
  allow: requireMember,
  input: chat,
  output: chunks,
  async run(context, input) {
    const projectId = context.caller.project.id;
    const prompt = await promptOf(context, 'chat', input);
    const toolkits = await findAttachments(context, projectId, 'toolkit', input.toolkitIds);
    const search = input.functions.length > 0 ? await webSearchTool(context, projectId, 'required') : {};
    const system = joinInstructions([input.system, ...toolkits.map(({ instructions }) => instructions)]);
    const { stream } = await loadSdk();
    return (async function* () {
      const remote = await openToolkits(context, toolkits);
      try {
        yield* stream(
          context,
          { ...prompt, system, tools: { ...remote.tools, ...search, ...input.tools } },
          input.maxSteps,
        );
      } finally {
        await remote.close();
      }
    })();
  },
});

export const completeWithModel = useCase({
  description: 'Sends one prompt to a model, with no tools.',
  allow: requireMember,
  input: completion,
  output: chunks,
  async run(context, { prompt: text, ...input }) {
    input.messages.push({ role: 'user', parts: [{ type: 'text', text }] });
    return (await loadSdk()).stream(context, await promptOf(context, 'completion', input), 1);
  },
});

export const objectFromModel = useCase({
  description: 'Asks a model for JSON that fits a schema, and checks that it does.',
  allow: requireMember,
  input: object,
  output: z.unknown().nullable(),
  async run(context, { schema, ...input }) {
    const { generate } = await loadSdk();
    const { text } = await generate(context, await promptOf(context, 'object', input), schema);
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      throw new BraidError(
        'UPSTREAM_FAILED',
        "The model's reply is not complete JSON. A larger outputSize may help.",
      );
    }
    const violation = violationOf(schema, value);
    if (violation)
      throw new BraidError('UPSTREAM_FAILED', `The model's reply does not fit the schema. ${violation}`);
    return value;
  },
});
