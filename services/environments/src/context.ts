import type { Platform } from '@braid/service';
import type { Context } from '@braid/use-cases';
import type { PrismaClient } from './generated/client.js';
import type { StoragePools } from './storage/pools.js';
import type { TableApiCache } from './tables/served-tables.js';

export type Resources = Platform & { prisma: PrismaClient; pools: StoragePools; tableApis: TableApiCache };
export type EnvironmentsContext = Context<Resources>;
