import { prismaAdapter } from '@braid/database';
import { createOutbound } from '@braid/outbound';
import { defineService } from '@braid/service';
import { startUploads } from '@braid/uploads';
import type { Resources } from './context.js';
import { sweepParts } from './core/content/sweep-parts.js';
import { countOwned, followDeletedHolders, handOverOwned } from './core/ownership/hand-over.js';
import { catalogueResolvers } from './datasets/catalogue/resolver.js';
import { catalogueRoutes } from './datasets/catalogue/routes.js';
import { findDatasets } from './datasets/dataset.js';
import { exportRoutes } from './datasets/export/routes.js';
import { fieldResolvers } from './datasets/fields/resolver.js';
import { fieldRoutes } from './datasets/fields/routes.js';
import { filterResolvers } from './datasets/filters/resolver.js';
import { filterRoutes } from './datasets/filters/routes.js';
import { flowResolvers } from './datasets/flows/resolver.js';
import { flowRoutes } from './datasets/flows/routes.js';
import { importResolvers } from './datasets/import/resolver.js';
import { importRoutes } from './datasets/import/routes.js';
import { recordResolvers } from './datasets/records/resolver.js';
import { recordRoutes } from './datasets/records/routes.js';
import { resultResolvers } from './datasets/results/resolver.js';
import { resultRoutes } from './datasets/results/routes.js';
import { expireRuns } from './datasets/results/run-query.js';
import { snapshotResolvers } from './datasets/snapshots/resolver.js';
import { snapshotRoutes } from './datasets/snapshots/routes.js';
import { tagResolvers } from './datasets/tags/resolver.js';
import { tagRoutes } from './datasets/tags/routes.js';
import { findDatasources } from './datasources/datasource.js';
import { datasourceResolvers } from './datasources/resolver.js';
import { datasourceRoutes } from './datasources/routes.js';
import { createPools } from './drivers/pools.js';
import { PrismaClient } from './generated/client.js';
import { findJobs } from './jobs/job.js';
import { jobResolvers } from './jobs/resolver.js';
import { jobRoutes } from './jobs/routes.js';
import { RUNS_SCHEMA, startJobs } from './jobs/runner.js';
import { queryResolvers } from './queries/resolver.js';
import { queryRoutes } from './queries/routes.js';
import { findQueries } from './queries/saved-query.js';
import { duckDbEngine } from './search/duckdb/engine.js';
import { openSearchEngine } from './search/opensearch/engine.js';
import { openDuckDb } from './storage/duckdb.js';
import { createLocks } from './storage/locks.js';
import { openSegments } from './storage/segments.js';
import type { Stores } from './storage/stores.js';

export const service = defineService<Resources>({
  name: 'datasets',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  queueSchemas: [RUNS_SCHEMA],
  resolvers: [
    ...datasourceResolvers,
    ...queryResolvers,
    ...importResolvers,
    ...filterResolvers,
    ...snapshotResolvers,
    ...catalogueResolvers,
    ...recordResolvers,
    ...fieldResolvers,
    ...flowResolvers,
    ...tagResolvers,
    ...resultResolvers,
    ...jobResolvers,
  ],
  entities: { Dataset: findDatasets, Datasource: findDatasources, SavedQuery: findQueries, Job: findJobs },
  routes: [
    ...datasourceRoutes,
    ...queryRoutes,
    ...importRoutes,
    ...filterRoutes,
    ...snapshotRoutes,
    ...catalogueRoutes,
    ...recordRoutes,
    ...exportRoutes,
    ...fieldRoutes,
    ...flowRoutes,
    ...tagRoutes,
    ...resultRoutes,
    ...jobRoutes,
  ],
  calls: { 'datasets.countOwned': countOwned, 'datasets.handOver': handOverOwned },
  async open(platform) {
    const { database, blobs, settings } = platform;
    const prisma = new PrismaClient({ adapter: prismaAdapter(database, 'datasets') });
    platform.onStop(() => prisma.$disconnect());
    const duckDb = openDuckDb(platform);
    const segments = openSegments(duckDb, blobs, prisma);
    const stores: Stores = {
      ...platform,
      prisma,
      duckDb,
      segments,
      withLock: createLocks(database),
    };
    const scanner = duckDbEngine(duckDb, segments);
    const engine = settings.BRAID_OPENSEARCH_URL
      ? openSearchEngine(settings.BRAID_OPENSEARCH_URL, stores)
      : scanner;
    const outbound = createOutbound({ allowPrivateNetwork: settings.BRAID_ALLOW_PRIVATE_NETWORK });
    platform.onStop(() => outbound.close());
    const resources = { ...stores, scanner, engine, outbound, pools: createPools(platform) };

    await startUploads(platform);
    await followDeletedHolders(resources);
    sweepParts(resources);
    expireRuns(resources);
    await startJobs(resources);
    return resources;
  },
});
