import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { enqueue } from '@braid/jobs';
import { DateTime, id, inGraphQL } from '@braid/subgraph';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../context.js';
import { appId, findApp } from '../core/app.js';
import { byId } from '../core/by-id.js';
import { daysAgo } from '../core/days-ago.js';
import type { AppMessage as StoredMessage } from '../generated/client.js';
import { dispatchTask } from './dispatch.js';

const SUMMARY_DAYS = 30;

const Channel = z
  .enum(['push', 'email'])
  .meta({ title: 'AppMessageChannel', description: 'How a message travels.' });
const Status = z.enum(['pending', 'dispatched', 'delivered', 'failed', 'dead']).meta({
  title: 'AppMessageStatus',
  description: 'A failed message was refused for good, and a dead one has used up its attempts.',
});

const AppMessage = z
  .object({
    id,
    channel: Channel,
    recipient: z.string().describe('A username, or an email address.'),
    payload: z.unknown().describe('As the app gave it to `notify` or `email`.'),
    status: Status,
    attempts: z.int(),
    maxAttempts: z.int(),
    error: z.string().nullable().describe('Of the last attempt.'),
    createdAt: z.date(),
    processedAt: z.date().nullable().describe('When the last attempt ended.'),
  })
  .meta({ title: 'AppMessage', description: 'A notification or an email that an app has sent.' });

const AppMessageCount = z
  .object({ status: Status, count: z.int() })
  .meta({ title: 'AppMessageCount', description: 'How many messages have one status.' });

function toMessage({
  appId: app,
  reached,
  inboxOf,
  readAt,
  ...message
}: StoredMessage): z.output<typeof AppMessage> {
  return { ...message, channel: Channel.parse(message.channel), status: Status.parse(message.status) };
}

export const newestFirst = {
  limit: z.coerce.number().int().min(1).max(500).default(100).describe('The most to return, up to 500.'),
  start: paging.start,
  before: inGraphQL(
    z.union([z.date(), z.iso.datetime({ offset: true }), z.iso.date()]).pipe(z.coerce.date()),
    { type: DateTime },
  )
    .optional()
    .describe('Only older ones. Unlike `start`, it keeps its place while new ones arrive.'),
};

export const listMessages = useCase({
  description: 'The messages that an app has sent, newest first. For its editors.',
  allow: requireMember,
  input: z.strictObject({
    id: appId,
    channel: Channel.optional(),
    status: Status.optional(),
    recipient: z.string().optional(),
    ...newestFirst,
  }),
  output: z
    .object({
      messages: z.array(AppMessage),
      summary: z.array(AppMessageCount).describe('Of the last 30 days.'),
    })
    .meta({ title: 'AppMessagePage', description: "Some of an app's messages, and counts of them all." }),
  async run(context, { id: reference, limit, start, before, ...filters }) {
    const ofApp = { appId: (await findApp(context, reference, 'write')).id };
    const { appMessage } = context.prisma;
    const [messages, counts] = await Promise.all([
      appMessage.findMany({
        where: { ...ofApp, ...filters, createdAt: { lt: before } },
        orderBy: { createdAt: 'desc' },
        skip: start,
        take: limit,
      }),
      appMessage.groupBy({
        by: 'status',
        where: { ...ofApp, createdAt: { gte: daysAgo(SUMMARY_DAYS) } },
        _count: true,
        orderBy: { status: 'asc' },
      }),
    ]);
    const summary = counts.map(({ status, _count }) => ({ status: Status.parse(status), count: _count }));
    return { messages: messages.map(toMessage), summary };
  },
});

export const getMessage = useCase({
  description: 'One message that an app has sent. For its editors.',
  allow: requireMember,
  input: z.object({ id: appId, messageId: id }),
  output: AppMessage,
  async run(context, input) {
    const app = await findApp(context, input.id, 'write');
    return toMessage(
      await byId('message', input.messageId, (each) =>
        context.prisma.appMessage.findFirst({ where: { id: each, appId: app.id } }),
      ),
    );
  },
});

export const retryMessage = useCase({
  description: 'Sends a failed or dead message again.',
  allow: requireMember,
  input: getMessage.input,
  output: AppMessage,
  async run(context, input) {
    const found = await getMessage(context, input);
    return context.prisma.$transaction(async (transaction) => {
      const [message] = await transaction.appMessage.updateManyAndReturn({
        where: { id: found.id, status: { in: ['failed', 'dead'] } },
        data: { status: 'pending', attempts: 0, error: null, processedAt: null },
      });
      if (!message)
        throw new BraidError(
          'CONFLICT',
          `Only a failed or dead message can be retried, and this one is ${found.status}.`,
        );
      await enqueue(transaction, dispatchTask, [{ id: found.id }]);
      return toMessage(message);
    });
  },
});
