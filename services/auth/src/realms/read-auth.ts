import type { AuthContext } from '../context.js';
import type { Role } from '../generated/client.js';
import { findRealm, type NamedPlace, resolvePlace } from './realm.js';
import { defaultSettings, type RealmSettings } from './settings.js';

export async function readAuth(
  context: AuthContext,
  named: NamedPlace,
): Promise<RealmSettings & { roles: Role[] }> {
  const realm = await findRealm(context, await resolvePlace(context, named, 'read'));
  if (!realm) return { ...defaultSettings, roles: [] };
  const roles = await context.prisma.role.findMany({
    where: { realmId: realm.id },
    orderBy: { name: 'asc' },
  });
  return { ...realm.settings, roles };
}
