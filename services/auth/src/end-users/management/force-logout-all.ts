import { requireMember } from '@braid/access';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { Confirmation } from '../../core/auth-result.js';
import { manageRealm, NamedPlace } from '../realms/realm.js';

export const forceLogoutAll = useCase({
  description: "Ends every login of an environment's end users.",
  allow: requireMember,
  input: NamedPlace,
  output: Confirmation,
  async run(context, input) {
    const { id: realmId, projectId, environmentName } = await manageRealm(context, input, 'write');
    return changeAccess(context, [realmId], async (transaction) => {
      const { count } = await transaction.login.deleteMany({ where: { user: { realmId } } });
      await record(transaction, context.caller, 'allEndUsersForcedOut', environmentName, {
        projectId,
        details: { count },
      });
      return { message: `Ended every login: ${count} in all` };
    });
  },
});
