import type { Platform } from '@braid/service';
import type { PrismaClient } from '../generated/client.js';
import type { DuckDb } from './duckdb.js';
import type { WithLock } from './locks.js';
import type { Segments } from './segments.js';

export type Stores = Platform & {
  prisma: PrismaClient;
  duckDb: DuckDb;
  segments: Segments;
  withLock: WithLock;
};
