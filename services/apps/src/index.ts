import { prismaAdapter } from '@braid/database';
import { defineService } from '@braid/service';
import { ChatResolver } from './chats/resolver.js';
import { chatRoutes } from './chats/routes.js';
import type { Resources } from './context.js';
import { PrismaClient } from './generated/client.js';

export const service = defineService<Resources>({
  name: 'apps',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [ChatResolver],
  routes: chatRoutes,
  open(platform) {
    const prisma = new PrismaClient({ adapter: prismaAdapter(platform.database, 'apps') });
    platform.onStop(() => prisma.$disconnect());
    return { ...platform, prisma };
  },
});
