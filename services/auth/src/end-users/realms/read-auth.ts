import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { findRealm, NamedPlace, resolvePlace } from './realm.js';
import { AuthRole } from './roles.js';
import { defaultSettings, realmSettings } from './settings.js';

const ProjectAuth = realmSettings
  .extend({ roles: z.array(AuthRole) })
  .meta({ title: 'ProjectAuth', description: "An environment's settings for end users." });

export const readAuth = useCase({
  description: "An environment's settings for end users.",
  allow: requireMember,
  input: NamedPlace,
  output: ProjectAuth,
  async run(context, named) {
    const realm = await findRealm(context, await resolvePlace(context, named, 'read'));
    if (!realm) return { ...defaultSettings, roles: [] };
    const roles = await context.prisma.role.findMany({
      where: { realmId: realm.id },
      omit: { realmId: true },
      orderBy: { name: 'asc' },
    });
    return { ...realm.settings, roles };
  },
});
