import { randomUUID } from 'node:crypto';
import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { findApp } from '../apps/app.js';
import type { AppsContext } from '../context.js';
import type { AppLog } from '../generated/client.js';
import type { Role } from '../manifest/schema.js';
import { rolesInLibrary, versionOf } from './version.js';

export async function listRoles(context: AppsContext, reference: string | undefined): Promise<Role[]> {
  return rolesInLibrary(context, (await findApp(context, reference, 'read')).libraryId);
}

/** Newest first. */
export async function listLogs(
  context: AppsContext,
  reference: string | undefined,
  input: unknown,
): Promise<Omit<AppLog, 'id' | 'appId'>[]> {
  const { id: appId } = await findApp(context, reference, 'write');
  const { limit, start, level } = parseInput(listLogs.input, input);
  return context.prisma.appLog.findMany({
    where: { appId, level },
    omit: { id: true, appId: true },
    orderBy: { id: 'desc' },
    skip: start,
    take: limit,
  });
}
listLogs.input = z.strictObject({ ...paging, level: z.string().optional() });

export async function listWebhooks(
  context: AppsContext,
  reference: string | undefined,
): Promise<{ methods: string[]; url: string }[]> {
  const app = await findApp(context, reference, 'write');
  const base = `${requireMember(context.caller).origin ?? ''}/api/apps/${app.id}/_hook`;
  const { bundle } = await versionOf(context, app);
  return bundle.webhooks.map(({ methods, pattern }) => ({
    methods,
    url: `${base}${pattern}?token=${app.hookToken}`,
  }));
}

export async function rotateWebhookToken(
  context: AppsContext,
  reference: string | undefined,
): ReturnType<typeof listWebhooks> {
  const { id } = await findApp(context, reference, 'write');
  await context.prisma.app.update({ where: { id }, data: { hookToken: randomUUID() } });
  return listWebhooks(context, id);
}
