import { BraidError, type ErrorCode } from '@braid/errors';
import { errorCode } from '@braid/subgraph';
import { z } from 'zod';

const EXPECTED: ErrorCode[] = [
  'CONFLICT',
  'ENVIRONMENT_LOCKED',
  'NOT_FOUND',
  'SQL_ERROR',
  'STALE_FINGERPRINT',
  'TIMEOUT',
  'VALIDATION_FAILED',
];

export const Outcome = z
  .object({
    success: z.boolean(),
    message: z.string().describe('For people. After a success it may hold a warning.'),
    code: errorCode.optional().describe('Why `success` is false, for programs.'),
  })
  .meta({
    title: 'Outcome',
    description: 'Whether an operation was done. A refusal that can be expected is not a GraphQL error.',
  });

/** A refusal that a user can expect is an answer, `success: false`. Anything else is thrown on. */
export function asFailure(error: unknown): z.output<typeof Outcome> {
  if (!(error instanceof BraidError) || !EXPECTED.includes(error.code)) throw error;
  return { success: false, message: error.message, code: error.code };
}
