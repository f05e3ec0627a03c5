import type { RateLimiter } from '@braid/rate-limits';
import type { Platform } from '@braid/service';
import { type Context, useCasesFor } from '@braid/use-cases';
import type { Prisma, PrismaClient } from './generated/client.js';

export type Resources = Platform & { prisma: PrismaClient; limiter: RateLimiter };
export type AuthContext = Context<Resources>;
export type Transaction = Prisma.TransactionClient;

export const useCase = useCasesFor<Resources>();
