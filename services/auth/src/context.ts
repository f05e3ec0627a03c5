import type { RateLimiter } from '@braid/rate-limits';
import type { Context, Platform } from '@braid/service';
import type { Prisma, PrismaClient } from './generated/client.js';

export type Resources = Platform & { prisma: PrismaClient; limiter: RateLimiter };
export type AuthContext = Context<Resources>;
export type Transaction = Prisma.TransactionClient;
