import type { Context, Platform } from '@braid/service';
import type { PrismaClient } from './generated/client.js';

export type Resources = Platform & { prisma: PrismaClient };
export type AuthContext = Context<Resources>;
