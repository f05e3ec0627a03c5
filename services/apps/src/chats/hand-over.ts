import { ADMIN_USER, requireMember } from '@braid/access';
import type { EventData } from '@braid/events';
import type { CallInput } from '@braid/service';
import type { AppsContext, Resources } from '../context.js';

export async function countOwned(
  { caller, prisma }: AppsContext,
  { holder }: CallInput<'apps.countOwned'>,
): Promise<{ chats: number }> {
  const where = { projectId: requireMember(caller).project.id, ownerUserId: holder.key };
  return { chats: await prisma.chat.count({ where }) };
}

/** A team cannot own a chat, so where the heir is one, `admin` takes them. */
async function moveChats(
  { prisma }: Resources,
  { projectId, holder, heir }: EventData['auth.holder-deleted.v1'],
): Promise<void> {
  await prisma.chat.updateMany({
    where: { projectId, ownerUserId: holder.key },
    data: { ownerUserId: heir.kind === 'user' ? heir.key : ADMIN_USER.id },
  });
}

export async function handOverChats(context: AppsContext, input: CallInput<'apps.handOver'>): Promise<null> {
  await moveChats(context, { ...input, projectId: requireMember(context.caller).project.id });
  return null;
}

export function followDeletedHolders(resources: Resources): Promise<void> {
  return resources.bus.subscribe({
    group: 'apps.deleted-holders',
    types: ['auth.holder-deleted.v1'],
    async handle(events) {
      for (const { data } of events) await moveChats(resources, data);
    },
  });
}
