import { prismaAdapter, repeat } from '@braid/database';
import { defineService } from '@braid/service';
import type { Resources } from './context.js';
import { findEnvironments } from './core/api-types.js';
import { checkEnvironment } from './core/check-environment.js';
import { PrismaClient } from './generated/client.js';
import { openForReading } from './scripts/open-for-reading.js';
import { scriptResolvers } from './scripts/resolver.js';
import { installExtensions } from './storage/extensions.js';
import { createStoragePools } from './storage/pools.js';
import { filterRows } from './tables/capture/filter-rows.js';
import { resumeWatches, unwatchTables, watchTable } from './tables/capture/watch-table.js';
import { executeTables } from './tables/graphql/execute-tables.js';
import { tableResolvers } from './tables/graphql/resolver.js';
import { describeTables } from './tables/graphql/served-tables.js';
import { renderRowChanges } from './tables/live/render-row-changes.js';
import { endExpiredWatches, watchRows } from './tables/live/watch-rows.js';
import { policyResolvers } from './tables/policies/resolver.js';
import { forgetOldRequests } from './tables/rest/idempotency.js';
import { rowRoutes } from './tables/rest/routes.js';
import { expireBackups } from './versions/backups/expire-backups.js';
import { backupResolvers } from './versions/backups/resolver.js';
import { branchResolvers } from './versions/branches/resolver.js';
import { mergeResolvers } from './versions/merge/resolver.js';
import { recoverInterruptedWork } from './versions/recovery/recover.js';

export { loadStorage, saveStorage } from './storage/images/whole-storage.js';
export { installExtensions };

export const service = defineService<Resources>({
  name: 'environments',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [
    ...branchResolvers,
    ...scriptResolvers,
    ...mergeResolvers,
    ...backupResolvers,
    ...policyResolvers,
    ...tableResolvers,
  ],
  entities: { Environment: findEnvironments },
  routes: rowRoutes,
  calls: {
    'environments.checkEnvironment': checkEnvironment,
    'environments.openForReading': openForReading,
    'environments.describeTables': describeTables,
    'environments.executeTables': executeTables,
    'environments.watchRows': watchRows,
    'environments.renderRowChanges': renderRowChanges,
    'environments.watchTable': watchTable,
    'environments.filterRows': filterRows,
  },
  async open(platform) {
    const { bus, database, log, onStop } = platform;
    const prisma = new PrismaClient({ adapter: prismaAdapter(database, 'environments') });
    onStop(() => prisma.$disconnect());
    const pools = createStoragePools(platform);
    onStop(() => pools.close());
    const resources = { ...platform, prisma, pools };

    await installExtensions(database);
    await recoverInterruptedWork(resources);
    await resumeWatches(resources);
    // Another process of a cluster can die at any time.
    onStop(repeat({ name: 'Recovery', intervalMs: 5000, log }, () => recoverInterruptedWork(resources)).stop);
    onStop(repeat({ name: 'Backup retention', intervalMs: 5000, log }, () => expireBackups(resources)).stop);
    onStop(
      repeat({ name: 'Watch expiry', intervalMs: 60_000, log }, () => endExpiredWatches(resources)).stop,
    );
    onStop(
      repeat({ name: 'Idempotency retention', intervalMs: 600_000, log }, () => forgetOldRequests(resources))
        .stop,
    );
    await bus.subscribe({
      group: 'environments.table-watches',
      types: ['integrations.webhook-deleted.v1'],
      handle: (events) =>
        unwatchTables(
          resources,
          events.map(({ data }) => data.webhookId),
        ),
    });
    return resources;
  },
});
