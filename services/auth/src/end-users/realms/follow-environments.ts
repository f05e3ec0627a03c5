import { requireEnvironmentAccess } from '@braid/access';
import type { CallInput } from '@braid/calls';
import { resolveProject } from '@braid/service';
import type { AuthContext, Resources, Transaction } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import type { Place } from './realm.js';

/** Names can be used again, so only what is older than `before` belongs to the environment that is gone. */
async function forget(
  transaction: Transaction,
  { projectId, environmentName }: Place,
  before: Date,
): Promise<void> {
  await transaction.realm.deleteMany({ where: { projectId, environmentName, createdAt: { lte: before } } });
  await transaction.bundleGrant.deleteMany({
    where: { client: { projectId }, environment: environmentName, grantedAt: { lte: before } },
  });
}

export function forgetDeletedEnvironments(resources: Resources): Promise<void> {
  return resources.bus.subscribe({
    group: 'auth.deleted-environments',
    types: ['environments.environment-deleted.v1'],
    async handle(events) {
      for (const { data, time } of events) {
        await changeAccess(resources, [data.projectId], (transaction) =>
          forget(transaction, data, new Date(time)),
        );
      }
    },
  });
}

export async function copyEnvironmentSettings(
  context: AuthContext,
  { from, to, ...named }: CallInput<'auth.copyEnvironmentSettings'>,
): Promise<null> {
  requireEnvironmentAccess(context.caller, to, 'write');
  if (from !== null) requireEnvironmentAccess(context.caller, from, 'read');
  const { id: projectId } = await resolveProject(context, named.projectId);
  await changeAccess(context, [projectId], async (transaction) => {
    await forget(transaction, { projectId, environmentName: to }, new Date());
    if (from === null) return;
    const source = await transaction.realm.findFirst({
      where: { projectId, environmentName: from },
      include: { roles: { omit: { id: true, realmId: true } } },
    });
    if (!source) return;
    await transaction.realm.create({
      data: {
        projectId,
        environmentName: to,
        settings: source.settings ?? {},
        roles: { create: source.roles },
      },
    });
  });
  return null;
}
