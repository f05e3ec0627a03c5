import { prismaAdapter } from '@braid/database';
import { defineService } from '@braid/service';
import { countOwned, followDeletedHolders, handOverChats } from './chats/hand-over.js';
import { ChatResolver } from './chats/resolver.js';
import { chatRoutes } from './chats/routes.js';
import type { Resources } from './context.js';
import { PrismaClient } from './generated/client.js';

export const service = defineService<Resources>({
  name: 'apps',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [ChatResolver],
  routes: chatRoutes,
  calls: { 'apps.countOwned': countOwned, 'apps.handOver': handOverChats },
  async open(platform) {
    const prisma = new PrismaClient({ adapter: prismaAdapter(platform.database, 'apps') });
    platform.onStop(() => prisma.$disconnect());
    const resources = { ...platform, prisma };
    await followDeletedHolders(resources);
    return resources;
  },
});
