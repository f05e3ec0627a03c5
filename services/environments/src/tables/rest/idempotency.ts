import { createHash } from 'node:crypto';
import { requireClient } from '@braid/access';
import { BraidError } from '@braid/errors';
import { stringifyJson } from '@braid/json';
import type { EnvironmentsContext, Resources } from '../../context.js';

const KEPT_MS = 24 * 3_600_000;
const MAX_KEY_LENGTH = 255;

export interface Answer {
  status: number;
  json?: string;
  location?: string;
}

type Stored = Answer | { error: Pick<BraidError, 'code' | 'message' | 'details'> };

const hashOf = (...parts: unknown[]): string =>
  createHash('sha256').update(stringifyJson(parts)).digest('base64url');
const expired = (): { createdAt: { lt: Date } } => ({ createdAt: { lt: new Date(Date.now() - KEPT_MS) } });

/** Does `work` once for a key, and gives later requests its answer. The caller is in the key, so nobody gets another's. */
export async function onlyOnce(
  { prisma, caller }: EnvironmentsContext,
  key: string,
  request: unknown,
  onReplay: () => void,
  work: () => Promise<Answer>,
): Promise<Answer> {
  if (key.length > MAX_KEY_LENGTH)
    throw new BraidError('BAD_REQUEST', `An Idempotency-Key has at most ${MAX_KEY_LENGTH} characters.`);
  const client = requireClient(caller);
  const id = hashOf(client.project.id, 'user' in client ? client.user.id : null, key);
  const fingerprint = hashOf(client.environment, request);
  const requests = prisma.idempotentRequest;

  await requests.deleteMany({ where: { id, ...expired() } });
  const { count } = await requests.createMany({ data: { id, fingerprint }, skipDuplicates: true });
  if (count === 0) {
    const earlier = await requests.findUnique({ where: { id } });
    if (earlier && earlier.fingerprint !== fingerprint)
      throw new BraidError('VALIDATION_FAILED', 'This Idempotency-Key was used for a different request.');
    if (!earlier?.answer)
      throw new BraidError('CONFLICT', 'The first request with this Idempotency-Key has not finished.');
    onReplay();
    const stored = JSON.parse(earlier.answer) as Stored;
    if ('error' in stored)
      throw new BraidError(stored.error.code, stored.error.message, stored.error.details);
    return stored;
  }

  const store = (stored: Stored): Promise<unknown> =>
    requests.update({ where: { id }, data: { answer: JSON.stringify(stored) } });
  const answer = await work().catch(async (error: unknown) => {
    if (error instanceof BraidError && error.status < 500)
      await store({ error: { code: error.code, message: error.message, details: error.details } });
    else await requests.delete({ where: { id } });
    throw error;
  });
  await store(answer);
  return answer;
}

export async function forgetOldRequests({ prisma }: Resources): Promise<undefined> {
  await prisma.idempotentRequest.deleteMany({ where: expired() });
}
