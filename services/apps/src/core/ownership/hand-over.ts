import { ADMIN_USER, requireMember } from '@braid/access';
import type { CallInput } from '@braid/calls';
import type { EventData } from '@braid/events';
import { handOver } from '@braid/shares';
import type { AppsContext, Resources } from '../../context.js';
import { appKind, libraryKind } from './kinds.js';
import { withFreeSlug } from './slugs.js';

export async function countOwned(
  { caller, prisma }: AppsContext,
  { holder }: CallInput<'apps.countOwned'>,
): Promise<Record<string, number>> {
  const projectId = requireMember(caller).project.id;
  const where = { projectId, ownerKey: holder.key };
  const [chats, apps, libraries, workspaces] = await Promise.all([
    prisma.chat.count({ where: { projectId, ownerUserId: holder.key } }),
    prisma.app.count({ where }),
    prisma.library.count({ where }),
    prisma.workspace.count({ where }),
  ]);
  return { chats, apps, libraries, workspaces };
}

async function moveAll(resources: Resources, change: EventData['auth.holder-deleted.v1']): Promise<void> {
  const { prisma } = resources;
  const { projectId, holder, heir } = change;
  await handOver(appKind, resources, change);
  await handOver(libraryKind, resources, change);

  // Chats are private. Their messages, memories and vectors go with them.
  await prisma.chat.deleteMany({ where: { projectId, ownerUserId: holder.key } });

  // A team cannot own a workspace, so where the heir is one, `admin` takes it.
  const user = heir.kind === 'user' ? heir : { key: ADMIN_USER.id, id: ADMIN_USER.username };
  for (const { id, name } of await prisma.workspace.findMany({
    where: { projectId, ownerKey: holder.key },
  })) {
    await withFreeSlug('workspace', { name }, (slug) =>
      prisma.workspace.updateMany({ where: { id }, data: { ownerKey: user.key, ownerId: user.id, slug } }),
    );
  }
  await prisma.device.deleteMany({ where: { projectId, userId: holder.key } });
}

export async function handOverAll(context: AppsContext, input: CallInput<'apps.handOver'>): Promise<null> {
  await moveAll(context, { ...input, projectId: requireMember(context.caller).project.id });
  return null;
}

export function followDeletedHolders(resources: Resources): Promise<void> {
  return resources.bus.subscribe({
    group: 'apps.deleted-holders',
    types: ['auth.holder-deleted.v1'],
    async handle(events) {
      for (const { data } of events) await moveAll(resources, data);
    },
  });
}
