import { requireMember } from '@braid/access';
import { openLockSession } from '@braid/database';
import { BraidError } from '@braid/errors';
import { dropRole } from '@braid/user-sql';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { findWorkspace, workspaceId } from './workspace.js';

export const deleteWorkspace = useCase({
  description: 'Deletes a development workspace with all that it holds.',
  allow: requireMember,
  input: z.object({ id: workspaceId }),
  output: z.void(),
  async run(context, input) {
    const { id, appId } = await findWorkspace(context, input.id);
    if (appId) throw new BraidError('CONFLICT', "An app's workspace is deleted with the app.");
    await context.prisma.workspace.updateMany({ where: { id }, data: { ownerKey: null, ownerId: null } });
    await dropOrphanedWorkspaces(context);
  },
});

/** A workspace first loses its owner or app, so that a crash before it is dropped leaves nothing for good. */
export async function dropOrphanedWorkspaces(resources: Resources): Promise<void> {
  const { prisma, database } = resources;
  const where = { appId: null, ownerKey: null };
  if ((await prisma.workspace.count({ where })) === 0) return;
  const lock = await openLockSession(database);
  try {
    await lock.acquire('dropping workspaces', { waitMs: 0 });
    for (const { id, storageName } of await prisma.workspace.findMany({ where })) {
      await dropRole(resources, storageName);
      await prisma.workspace.deleteMany({ where: { id } });
    }
  } finally {
    await lock.close();
  }
}
