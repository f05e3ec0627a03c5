import { prismaAdapter } from '@braid/database';
import { defineService } from '@braid/service';
import type { Resources } from './context.js';
import { PrismaClient } from './generated/client.js';
import { findProject } from './projects/find-project.js';
import { ProjectResolver } from './projects/resolver.js';
import { seed } from './seed.js';
import { findUsers } from './users/find-users.js';
import { UserResolver } from './users/resolver.js';

export const service = defineService<Resources>({
  name: 'auth',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [ProjectResolver, UserResolver],
  entities: { User: findUsers },
  calls: { 'auth.findProject': findProject },
  async open(platform) {
    const prisma = new PrismaClient({ adapter: prismaAdapter(platform.database, 'auth') });
    platform.onStop(() => prisma.$disconnect());
    await seed(prisma);
    return { ...platform, prisma };
  },
});
