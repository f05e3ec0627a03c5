import type { Outbound } from '@braid/outbound';
import type { Context, Platform } from '@braid/service';
import type { PrismaClient } from './generated/client.js';

export type Resources = Platform & { prisma: PrismaClient; outbound: Outbound };
export type IntegrationsContext = Context<Resources>;
