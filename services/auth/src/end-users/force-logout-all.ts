import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';
import { manageRealm, type NamedPlace } from '../realms/realm.js';

export async function forceLogoutAll(context: AuthContext, input: NamedPlace): Promise<{ message: string }> {
  const { id: realmId, projectId, environmentName } = await manageRealm(context, input, 'write');
  return changeAccess(context, [realmId], async (transaction) => {
    const { count } = await transaction.login.deleteMany({ where: { user: { realmId } } });
    await record(transaction, context.caller, 'allEndUsersForcedOut', environmentName, {
      projectId,
      details: { count },
    });
    return { message: `Ended every login: ${count} in all` };
  });
}
