import type { Platform } from '@braid/service';
import { type Context, useCasesFor } from '@braid/use-cases';
import type { PrismaClient } from './generated/client.js';
import type { StoragePools } from './storage/pools.js';

export type Resources = Platform & { prisma: PrismaClient; pools: StoragePools };
export type EnvironmentsContext = Context<Resources>;

export const useCase = useCasesFor<Resources>();
