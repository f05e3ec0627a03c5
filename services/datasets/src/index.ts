import { prismaAdapter } from '@braid/database';
import { defineService } from '@braid/service';
import { DatasetResolver } from './catalogue/resolver.js';
import { catalogueRoutes } from './catalogue/routes.js';
import type { Resources } from './context.js';
import { PrismaClient } from './generated/client.js';

export const service = defineService<Resources>({
  name: 'datasets',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [DatasetResolver],
  routes: catalogueRoutes,
  open(platform) {
    const prisma = new PrismaClient({ adapter: prismaAdapter(platform.database, 'datasets') });
    platform.onStop(() => prisma.$disconnect());
    return { ...platform, prisma };
  },
});
