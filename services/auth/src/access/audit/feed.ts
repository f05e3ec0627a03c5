import { ADMIN_USER } from '@braid/access';
import type { Activity, BraidEvent } from '@braid/events';
import type { Resources } from '../../context.js';
import type { Prisma } from '../../generated/client.js';

const environmentActions = {
  'environments.environment-branched.v1': 'environmentBranched',
  'environments.environment-merged.v1': 'environmentMerged',
  'environments.environment-deleted.v1': 'environmentDeleted',
  'environments.environment-restored.v1': 'environmentRestored',
  'environments.policies-changed.v1': 'policyChanged',
} as const;

type EnvironmentEvent = BraidEvent<keyof typeof environmentActions>;

export function feedAuditLog({ bus, prisma }: Resources): Promise<void> {
  async function fromEnvironment({ type, data }: EnvironmentEvent): Promise<Activity> {
    const { projectId, environmentName, userId, ...details } = data;
    const user = await prisma.user.findUnique({ where: { id: userId } });
    const kind = userId === ADMIN_USER.id ? 'admin' : 'member';
    const actor = { kind, id: userId, name: user?.username } as const;
    return { projectId, action: environmentActions[type], actor, target: environmentName, details };
  }

  return bus.subscribe({
    group: 'auth.audit-log',
    types: [
      'apps.activity-recorded.v1',
      'auth.activity-recorded.v1',
      'datasets.activity-recorded.v1',
      ...(Object.keys(environmentActions) as EnvironmentEvent['type'][]),
    ],
    async handle(events) {
      const entries: Prisma.AuditEntryCreateManyInput[] = [];
      for (const event of events) {
        const isActivity =
          event.type === 'apps.activity-recorded.v1' ||
          event.type === 'auth.activity-recorded.v1' ||
          event.type === 'datasets.activity-recorded.v1';
        const { projectId, action, actor, target, address, details } = isActivity
          ? event.data
          : await fromEnvironment(event);
        entries.push({
          id: event.id,
          time: event.time,
          projectId,
          action,
          actorKind: actor.kind,
          actorId: actor.id,
          actor: actor.name,
          target,
          address,
          details: (details ?? {}) as Prisma.InputJsonObject,
        });
      }
      await prisma.auditEntry.createMany({ data: entries, skipDuplicates: true });
    },
  });
}
