import { z } from 'zod';

const OUTPUT_TOKENS = { small: 1024, medium: 4096, large: 16_384 };
export const outputSize = z
  .enum(['small', 'medium', 'large'])
  .meta({ title: 'OutputSize', description: 'The longest reply: 1,024, 4,096 or 16,384 tokens.' });
export const tokensFor = (size?: string | null): number | undefined =>
  OUTPUT_TOKENS[size as keyof typeof OUTPUT_TOKENS];
export const MAX_STEPS = 20;

const part = z
  .looseObject({ type: z.string(), text: z.string().optional(), url: z.string().optional() })
  .refine(({ type, text }) => type !== 'text' || text !== undefined, 'A text part needs its text')
  // The SDK would download any other address itself, past the outbound client's rules.
  .refine(({ type, url }) => type !== 'file' || url?.startsWith('data:'), 'A file part takes a data: URL');

/** `content` is short for one text part. */
export const uiMessage = z
  .object({
    role: z.enum(['system', 'user', 'assistant']),
    parts: z.array(part).optional(),
    content: z.string().optional(),
  })
  .refine(({ parts, content }) => (parts ?? content) !== undefined, 'A message needs parts')
  .transform(({ role, parts, content }) => ({ role, parts: parts ?? [{ type: 'text', text: content }] }));

export const joinInstructions = (parts: (string | null | undefined)[]): string | undefined =>
  parts.filter(Boolean).join('\n\n') || undefined;
