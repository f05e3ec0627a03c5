import type { Resources } from './context.js';
import { namedEventTypes, queueNamedEvents } from './deliveries/named-events.js';
import { queueRowChanges } from './deliveries/row-changes.js';
import { followRenames } from './webhooks/follow-renames.js';

export async function subscribeToEvents({ bus, prisma }: Resources): Promise<void> {
  await bus.subscribe({
    group: 'integrations.deliveries',
    types: ['environments.row-changed.v1'],
    handle: (events) => queueRowChanges(prisma, events),
  });
  await bus.subscribe({
    group: 'integrations.named-events',
    types: namedEventTypes,
    handle: (events) => queueNamedEvents(prisma, events),
  });
  await bus.subscribe({
    group: 'integrations.upkeep',
    types: [
      'environments.schema-changed.v1',
      'environments.environment-deleted.v1',
      'auth.holder-deleted.v1',
    ],
    async handle(events) {
      for (const { type, data } of events) {
        if (type === 'environments.schema-changed.v1')
          await followRenames(prisma, data.environmentId, data.watchedNames);
        else if (type === 'auth.holder-deleted.v1')
          await prisma.connection.deleteMany({ where: { slot: data.holder.key } });
        else await prisma.webhook.deleteMany({ where: { environmentId: data.environmentId } });
      }
    },
  });
}
