import { z } from 'zod';
import type { Message } from '../../ai/models/sdk.js';
import { ModelToolCall } from '../../ai/prompts/replies.js';

const ToolCall = z
  .object({
    ...ModelToolCall.shape,
    result: z
      .union([z.object({ error: z.string() }), z.object({ output: z.unknown() })])
      .optional()
      .describe('`{ output }` or `{ error }`, once the call has finished.'),
  })
  .meta({ title: 'AgentToolCall', description: 'A call of a tool, and what came of it.' });
export type ToolCall = z.output<typeof ToolCall>;

/** A run's steps are all that it needs to go on. */
export const Step = z
  .object({
    text: z.string(),
    toolCalls: z.array(ToolCall),
    usage: z
      .object({ inputTokens: z.int(), outputTokens: z.int() })
      .meta({ title: 'AgentStepUsage', description: 'The tokens of one step.' }),
  })
  .meta({ title: 'AgentStep', description: 'One reply of the model, and what came of its tool calls.' });
export type Step = z.output<typeof Step>;

export function transcriptOf(event: string, payloadJson: string, steps: Step[]): Message[] {
  const exchanges = steps.flatMap(({ text, toolCalls }): Message[] => [
    {
      role: 'assistant',
      content: [
        { type: 'text', text },
        ...toolCalls.map(({ id, name, input }) => ({
          type: 'tool-call' as const,
          toolCallId: id,
          toolName: name,
          input,
        })),
      ],
    },
    {
      role: 'tool',
      content: toolCalls.map(({ id, name, result = { error: 'Not run' } }) => ({
        type: 'tool-result',
        toolCallId: id,
        toolName: name,
        output:
          'error' in result
            ? { type: 'error-text', value: result.error }
            : { type: 'text', value: JSON.stringify(result.output) },
      })),
    },
  ]);
  return [{ role: 'user', content: `Event: ${event}\nPayload: ${payloadJson}` }, ...exchanges];
}
