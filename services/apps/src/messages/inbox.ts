import { type Builder, requireMember } from '@braid/access';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../context.js';
import { byId } from '../core/by-id.js';
import type { Prisma } from '../generated/client.js';
import { newestFirst } from './history.js';
import type { PushPayload } from './payloads.js';

export const Notification = z
  .object({
    id,
    appId: id,
    title: z.string(),
    body: z.string().optional(),
    path: z.string().optional().describe('A page of the app.'),
    data: z.unknown().optional().describe('Whatever else the app sent.'),
    url: z.string().describe('Opens the app at `path`.'),
    readAt: z.date().nullable(),
    createdAt: z.date(),
  })
  .meta({ title: 'Notification', description: 'What an app has told the caller with `notify`.' });

function inboxOf({ project, user }: Builder): Prisma.AppMessageWhereInput {
  return { inboxOf: user.id, app: { projectId: project.id } };
}

export const readInbox = useCase({
  description: "The caller's notifications from all apps, newest first.",
  allow: requireMember,
  input: z.strictObject(newestFirst),
  output: z
    .object({ notifications: z.array(Notification), unread: z.int().describe('In the whole inbox.') })
    .meta({ title: 'Inbox', description: "Some of the caller's notifications." }),
  async run({ caller, prisma: { appMessage } }, { limit, start, before }) {
    const where = inboxOf(caller);
    const [messages, unread] = await Promise.all([
      appMessage.findMany({
        where: { ...where, createdAt: { lt: before } },
        orderBy: { createdAt: 'desc' },
        skip: start,
        take: limit,
      }),
      appMessage.count({ where: { ...where, readAt: null } }),
    ]);
    const notifications = messages.map(({ id: messageId, appId, payload, readAt, createdAt }) => {
      const content = payload as PushPayload;
      const page = content.path?.split('/').filter((part) => !/^\.*$/.test(part)) ?? [];
      const url = ['/api/apps', appId, 'view', ...page.map(encodeURIComponent)].join('/');
      return { id: messageId, appId, ...content, url, readAt, createdAt };
    });
    return { notifications, unread };
  },
});

export const markRead = useCase({
  description: "Marks one of the caller's notifications as read.",
  allow: requireMember,
  input: z.object({ id }),
  output: z.void(),
  async run({ caller, prisma: { appMessage } }, input) {
    const found = await byId('notification', input.id, (each) =>
      appMessage.findFirst({ where: { ...inboxOf(caller), id: each } }),
    );
    await appMessage.updateMany({ where: { id: found.id, readAt: null }, data: { readAt: new Date() } });
  },
});
