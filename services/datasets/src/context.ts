import type { Outbound } from '@braid/outbound';
import type { Platform } from '@braid/service';
import type { Context } from '@braid/use-cases';
import type { Pools } from './datasources/pools.js';
import type { PrismaClient } from './generated/client.js';
import type { Engine } from './search/model.js';
import type { DuckDb } from './store/duckdb.js';
import type { Exclusively } from './store/exclusively.js';
import type { Segments } from './store/segments.js';

export type Stores = Platform & {
  prisma: PrismaClient;
  duckDb: DuckDb;
  segments: Segments;
  exclusively: Exclusively;
};

export type Resources = Stores & {
  pools: Pools;
  outbound: Outbound;
  engine: Engine;
  /** For what no index can hold: the preview of a flow, and fields that read the clock. */
  scanner: Engine;
};

export type DatasetsContext = Context<Resources>;
