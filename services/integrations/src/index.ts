import { prismaAdapter, repeat } from '@braid/database';
import { runJobs } from '@braid/jobs';
import { createOutbound } from '@braid/outbound';
import { defineService } from '@braid/service';
import type { Resources } from './context.js';
import { attemptDelivery, deliveryTask } from './deliveries/attempt-delivery.js';
import { queueDeliveries } from './deliveries/queue-deliveries.js';
import { removeOldDeliveries } from './deliveries/remove-old-deliveries.js';
import { PrismaClient } from './generated/client.js';
import { ParkedEventResolver } from './parked-events/resolver.js';
import { copyWebhooks } from './webhooks/copy-webhooks.js';
import { WebhookResolver } from './webhooks/resolver.js';
import { webhookRoutes } from './webhooks/routes.js';

export const service = defineService<Resources>({
  name: 'integrations',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [WebhookResolver, ParkedEventResolver],
  routes: webhookRoutes,
  calls: { 'integrations.copyWebhooks': copyWebhooks },
  async open(platform) {
    const { bus, database, log, onStop, settings } = platform;
    const prisma = new PrismaClient({ adapter: prismaAdapter(database, 'integrations') });
    onStop(() => prisma.$disconnect());
    const outbound = createOutbound({ allowPrivateNetwork: settings.BRAID_ALLOW_PRIVATE_NETWORK });
    onStop(() => outbound.close());
    const resources = { ...platform, prisma, outbound };

    onStop(await runJobs(database, deliveryTask, (job) => attemptDelivery(resources, job)));
    onStop(
      repeat({ name: 'Delivery retention', intervalMs: 3_600_000, log }, () => removeOldDeliveries(prisma))
        .stop,
    );
    await bus.subscribe({
      group: 'integrations.deliveries',
      types: ['environments.row-changed.v1'],
      handle: (events) => queueDeliveries(prisma, events),
    });
    await bus.subscribe({
      group: 'integrations.deleted-environments',
      types: ['environments.environment-deleted.v1'],
      async handle(events) {
        const ids = events.map(({ data }) => data.environmentId);
        await prisma.webhook.deleteMany({ where: { environmentId: { in: ids } } });
      },
    });
    return resources;
  },
});
