import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { manageRealm, type NamedPlace } from '../realms/realm.js';
import { LONGEST_ACCESS_TOKEN_SECONDS } from '../realms/settings.js';
import { fromNow, MINUTE } from '../time.js';
import { generateKey, lockKeys } from './keys.js';

/** An old key is kept for as long as any token can live, whatever the lifetime was when it signed. */
export async function rotateKeys(context: AuthContext, named: NamedPlace): Promise<{ message: string }> {
  const { id: realmId, projectId, environmentName } = await manageRealm(context, named, 'write');
  const data = await generateKey(context, realmId, 'sig');
  await context.prisma.$transaction(async (transaction) => {
    await lockKeys(transaction, realmId);
    await transaction.tokenKey.updateMany({
      where: { realmId, expiresAt: null },
      data: { expiresAt: fromNow(LONGEST_ACCESS_TOKEN_SECONDS + MINUTE) },
    });
    const { id: kid } = await transaction.tokenKey.create({ data });
    await record(transaction, context.caller, 'authKeysRotated', environmentName, {
      projectId,
      details: { kid },
    });
  });
  return { message: 'New tokens use new keys. Live tokens stay valid.' };
}
