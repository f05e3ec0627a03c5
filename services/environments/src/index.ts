import { prismaAdapter, repeat } from '@braid/database';
import { defineService } from '@braid/service';
import { expireBackups } from './backups/expire-backups.js';
import { BackupResolver } from './backups/resolver.js';
import { filterRows } from './capture/filter-rows.js';
import { resumeWatches, unwatchTables, watchTable } from './capture/watch-table.js';
import type { Resources } from './context.js';
import { checkEnvironment } from './environments/check-environment.js';
import { recoverInterruptedWork } from './environments/recover.js';
import { EnvironmentResolver } from './environments/resolver.js';
import { PrismaClient } from './generated/client.js';
import { renderRowChanges } from './live/render-row-changes.js';
import { endExpiredWatches, watchRows } from './live/watch-rows.js';
import { MergeResolver } from './merge/resolver.js';
import { PolicyResolver } from './policies/resolver.js';
import { forgetOldRequests } from './rest/idempotency.js';
import { rowRoutes } from './rest/routes.js';
import { openForReading } from './sql/open-for-reading.js';
import { SqlResolver } from './sql/resolver.js';
import { TableResolver } from './tables/resolver.js';
import { installExtensions } from './storage/extensions.js';
import { createStoragePools } from './storage/pools.js';
import { executeTables } from './tables/execute-tables.js';
import { createTableApiCache, describeTables } from './tables/served-tables.js';

export { loadStorage, saveStorage } from './images/whole-storage.js';
export { installExtensions };

export const service = defineService<Resources>({
  name: 'environments',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [EnvironmentResolver, SqlResolver, MergeResolver, BackupResolver, PolicyResolver, TableResolver],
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
    const resources = { ...platform, prisma, pools, tableApis: createTableApiCache() };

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
