import { randomUUID } from 'node:crypto';
import { parseInput } from '@braid/errors';
import { enqueue } from '@braid/jobs';
import { z } from 'zod';
import type { Resources } from '../context.js';
import type { Prisma } from '../generated/client.js';
import { dispatchTask } from './dispatch.js';
import { email, push } from './payloads.js';

const MAX_BULK = 1000;

type Queued = { id: string | undefined } | { ids: string[]; queued: number };

/** `notify(username, message)` or `notify([{ username, ...message }])`. */
export function sendPush(resources: Resources, app: { id: string }, args: unknown[]): Promise<Queued> {
  const messages = parseAll(push, 'username', args).map(({ username, ...payload }) => ({
    recipient: username,
    payload,
  }));
  return queue(resources, app.id, 'push', messages, Array.isArray(args[0]));
}

/** `email(address, message)` or `email([{ to, ...message }])`. */
export function sendEmail(resources: Resources, app: { id: string }, args: unknown[]): Promise<Queued> {
  const messages = parseAll(email, 'to', args).map(({ to, ...payload }) => ({ recipient: to, payload }));
  return queue(resources, app.id, 'email', messages, Array.isArray(args[0]));
}

function parseAll<Message>(
  schema: z.ZodType<Message>,
  recipientKey: string,
  [first, second]: unknown[],
): Message[] {
  if (Array.isArray(first)) return parseInput(z.array(schema).max(MAX_BULK), first);
  return [parseInput(schema, { ...(second as object), [recipientKey]: first })];
}

async function queue(
  { prisma }: Resources,
  appId: string,
  channel: string,
  messages: { recipient: string; payload: Prisma.InputJsonObject }[],
  isBulk: boolean,
): Promise<Queued> {
  const ids = messages.map(() => randomUUID());
  await prisma.$transaction(async (transaction) => {
    // Each message gets a millisecond of its own, so that paging by `before` never meets a tie.
    const [{ last } = { last: new Date() }] = await transaction.$queryRaw<{ last: Date }[]>`
      UPDATE "App" SET "lastMessageAt" =
        greatest("lastMessageAt" + ${ids.length}::int * interval '1 ms', clock_timestamp())
      WHERE id = ${appId}::uuid RETURNING "lastMessageAt" AS last`;
    const first = last.getTime() - ids.length + 1;
    await transaction.appMessage.createMany({
      data: messages.map((message, index) => ({
        ...message,
        id: ids[index],
        appId,
        channel,
        createdAt: new Date(first + index),
      })),
    });
    await enqueue(
      transaction,
      dispatchTask,
      ids.map((id) => ({ id })),
    );
  });
  return isBulk ? { ids, queued: ids.length } : { id: ids[0] };
}
