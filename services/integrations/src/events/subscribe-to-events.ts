import type { Resources } from '../context.js';
import { namedEventTypes } from '../webhooks/core/event-names.js';
import { queueNamedEvents } from '../webhooks/deliveries/named-events.js';
import { queueRowChanges } from '../webhooks/deliveries/row-changes.js';
import { followClient } from '../webhooks/subscriptions/follow-clients.js';
import { followRenames } from '../webhooks/subscriptions/follow-renames.js';

export async function subscribeToEvents(resources: Resources): Promise<void> {
  const { bus, prisma } = resources;
  await bus.subscribe({
    group: 'integrations.deliveries',
    types: ['environments.row-changed.v1'],
    handle: (events) => queueRowChanges(resources, events),
  });
  await bus.subscribe({
    group: 'integrations.named-events',
    // In one group, so that an approval is withdrawn before the events that follow are queued.
    types: [...namedEventTypes, 'auth.client-changed.v1'],
    async handle(events) {
      for (const event of events) {
        if (event.type === 'auth.client-changed.v1') await followClient(prisma, event.data);
        else await queueNamedEvents(prisma, [event]);
      }
    },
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
          await prisma.connection.deleteMany({ where: { slot: { startsWith: data.holder.key } } });
        else await prisma.webhook.deleteMany({ where: { environmentId: data.environmentId } });
      }
    },
  });
}
