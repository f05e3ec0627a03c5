import { requireSystem } from '@braid/access';
import type { CallInput } from '@braid/calls';
import type { AuthContext } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';

export async function changeConsentScopes(
  context: AuthContext,
  { clientId, consentId, scopes }: CallInput<'auth.changeConsentScopes'>,
): Promise<null> {
  requireSystem(context.caller);
  await changeAccess(context, [clientId], async (transaction) => {
    const where = { clientId, consentId, revokedAt: null };
    for (const { id, scopes: before } of await transaction.authorization.findMany({ where })) {
      // An access token that the client asked to be narrower than its consent only ever loses scopes.
      await transaction.$executeRaw`
        UPDATE "ClientToken" SET scopes = CASE WHEN "isRefresh" OR scopes @> ${before}::text[] THEN ${scopes}::text[]
          ELSE ARRAY(SELECT scope FROM unnest(scopes) AS scope WHERE scope = ANY (${scopes}::text[])) END
        WHERE "authorizationId" = ${id}::uuid AND "revokedAt" IS NULL`;
    }
    await transaction.authorization.updateMany({ where, data: { scopes } });
  });
  return null;
}
