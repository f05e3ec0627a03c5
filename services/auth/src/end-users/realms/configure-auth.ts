import { requireMember } from '@braid/access';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { Confirmation } from '../../core/auth-result.js';
import { findRealm, NamedPlace, resolvePlace, toRealm } from './realm.js';
import { replaceRoles, roleList } from './roles.js';
import { realmSettings } from './settings.js';

const changes = realmSettings.extend({ roles: roleList }).partial();

export const configureAuth = useCase({
  description: "Changes an environment's settings for end users. Those that are left out stay as they are.",
  allow: requireMember,
  input: NamedPlace.extend(changes.shape),
  output: Confirmation,
  async run(context, { projectId, environmentName, roles, ...settings }) {
    const place = await resolvePlace(context, { projectId, environmentName }, 'write');
    await context.call(context.caller, 'environments.checkEnvironment', {
      projectId: place.projectId,
      name: place.environmentName,
    });

    const known = await findRealm(context, place);
    const realm = await changeAccess(context, known ? [known.id] : [], async (transaction) => {
      await transaction.realm.createMany({ data: { ...place, settings: {} }, skipDuplicates: true });
      // Merged in SQL, so that two changes at once both count.
      await transaction.$executeRaw`
      UPDATE "Realm" SET settings = settings || ${JSON.stringify(settings)}::text::jsonb
      WHERE "projectId" = ${place.projectId}::uuid AND "environmentName" = ${place.environmentName}`;
      const stored = await transaction.realm.findUniqueOrThrow({
        where: { projectId_environmentName: place },
      });
      if (roles) await replaceRoles(transaction, stored.id, roles);
      await record(transaction, context.caller, 'authConfigured', place.environmentName, {
        projectId: place.projectId,
        details: { ...settings, roles },
      });
      return toRealm(stored);
    });
    return {
      message: `Auth is ${realm.settings.enabled ? 'enabled' : 'disabled'} for ${place.environmentName}.`,
    };
  },
});
