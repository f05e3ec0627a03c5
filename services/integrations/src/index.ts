import { prismaAdapter, repeat } from '@braid/database';
import { runJobs } from '@braid/jobs';
import { createOutbound } from '@braid/outbound';
import { defineService } from '@braid/service';
import { gauge } from '@braid/telemetry';
import type { Resources } from './context.js';
import { parkedEventResolvers } from './events/parked/resolver.js';
import { subscribeToEvents } from './events/subscribe-to-events.js';
import { PrismaClient } from './generated/client.js';
import { gitConnectionResolvers } from './git/accounts/resolver.js';
import { gitConnectionRoutes } from './git/accounts/routes.js';
import { consentRoutes } from './git/consent/consent-routes.js';
import { forgetIdleCustomers } from './git/consent/customers.js';
import { findGrants } from './git/consent/find-grants.js';
import { grantRoutes } from './git/consent/grant-routes.js';
import { managementRoutes } from './git/consent/management-routes.js';
import { grantResolvers } from './git/consent/resolver.js';
import { guideRoutes } from './git/guides/routes.js';
import { gitResolvers } from './git/repositories/resolver.js';
import { gitRoutes } from './git/repositories/routes.js';
import { testAppRoutes } from './git/test-app/routes.js';
import { renewIdleConnections } from './providers/connections/refresh.js';
import { connectionResolvers } from './providers/connections/resolver.js';
import { connectionRoutes } from './providers/connections/routes.js';
import { findIntegrations } from './providers/integrations/integration.js';
import { integrationResolvers } from './providers/integrations/resolver.js';
import { integrationRoutes } from './providers/integrations/routes.js';
import { proxyRoutes } from './providers/proxy/routes.js';
import { findWebhooks } from './webhooks/core/webhook.js';
import { DRAINS_AT_ONCE, DRAINS_SCHEMA, drainTask, drainWebhook } from './webhooks/deliveries/drain.js';
import { removeOldDeliveries } from './webhooks/deliveries/history.js';
import { deliveryResolvers } from './webhooks/deliveries/resolver.js';
import { copyWebhooks } from './webhooks/subscriptions/copy-webhooks.js';
import { namedWebhookRoutes } from './webhooks/subscriptions/named-routes.js';
import { webhookResolvers } from './webhooks/subscriptions/resolver.js';
import { tableWebhookRoutes } from './webhooks/subscriptions/table-routes.js';

export const service = defineService<Resources>({
  name: 'integrations',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  queueSchemas: [DRAINS_SCHEMA],
  resolvers: [
    ...webhookResolvers,
    ...deliveryResolvers,
    ...integrationResolvers,
    ...connectionResolvers,
    ...parkedEventResolvers,
    ...gitResolvers,
    ...gitConnectionResolvers,
    ...grantResolvers,
  ],
  routes: [
    ...tableWebhookRoutes,
    ...namedWebhookRoutes,
    ...integrationRoutes,
    ...connectionRoutes,
    ...proxyRoutes,
    ...gitRoutes,
    ...gitConnectionRoutes,
    ...consentRoutes,
    ...managementRoutes,
    ...grantRoutes,
    ...guideRoutes,
    ...testAppRoutes,
  ],
  entities: { Webhook: findWebhooks, Integration: findIntegrations },
  calls: { 'integrations.copyWebhooks': copyWebhooks, 'integrations.findGrants': findGrants },
  async open(platform) {
    const { database, log, onStop, settings } = platform;
    const prisma = new PrismaClient({ adapter: prismaAdapter(database, 'integrations') });
    onStop(() => prisma.$disconnect());
    const outbound = createOutbound({ allowPrivateNetwork: settings.BRAID_ALLOW_PRIVATE_NETWORK });
    onStop(() => outbound.close());
    const gitOutbound = createOutbound({ allowPrivateNetwork: true });
    onStop(() => gitOutbound.close());
    const resources: Resources = { ...platform, prisma, outbound, gitOutbound, refreshes: new Map() };

    onStop(
      await runJobs(
        database,
        drainTask,
        ({ webhookId }) => drainWebhook(resources, webhookId),
        DRAINS_AT_ONCE,
      ),
    );
    onStop(
      repeat({ name: 'Delivery retention', intervalMs: 3_600_000, log }, () => removeOldDeliveries(prisma))
        .stop,
    );
    onStop(
      repeat({ name: 'Token renewal', intervalMs: 2000, log }, () => renewIdleConnections(resources)).stop,
    );
    onStop(
      repeat({ name: 'Customer retention', intervalMs: 3_600_000, log }, () => forgetIdleCustomers(resources))
        .stop,
    );
    gauge('braid_pending_deliveries', 'Webhook deliveries that wait for an attempt.', [], async () => [
      { value: await prisma.delivery.count({ where: { dueAt: { not: null } } }) },
    ]);
    await subscribeToEvents(resources);
    return resources;
  },
});
