import { z } from 'zod';

const oneLine = z.string().regex(/^[^\r\n]*$/, 'Expected one line');
export const push = z.object({
  username: z.string().trim().toLowerCase().min(1).max(255),
  title: z.string().min(1).max(500),
  body: z.string().max(4000).optional(),
  path: z.string().max(2000).optional(),
  data: z.record(z.string(), z.json()).optional(),
});
export const email = z.object({
  to: z.email({ pattern: z.regexes.unicodeEmail }).regex(/^[^<>,;]*$/),
  subject: oneLine.min(1).max(998),
  html: z.string().max(2_000_000).optional(),
  text: z.string().max(2_000_000).optional(),
  from: oneLine.includes('@').max(320).optional(),
});

export type PushPayload = Omit<z.infer<typeof push>, 'username'>;
export type EmailPayload = Omit<z.infer<typeof email>, 'to'>;
