import { presenter } from '@braid/use-cases';
import { z } from 'zod';

export const Confirmation = z.object({ message: z.string() });
export type Confirmation = z.output<typeof Confirmation>;

export const AuthResult = z
  .object({
    success: z.boolean(),
    message: z.string(),
    warnings: z.array(z.string()).optional().describe('From `grantOperationBundle`.'),
  })
  .meta({
    title: 'AuthResult',
    description: 'Confirms a change. A failure is an error with a code, so `success` is always true.',
  });

export const succeeded = presenter(AuthResult, ({ message }: Confirmation) => ({ message, success: true }));
