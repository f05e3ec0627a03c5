import type { AuthContext } from '../context.js';
import { record } from './audit-record.js';
import { generateKey, lockKeys } from './signing-keys.js';
import { fromNow, MINUTE } from './time.js';

/** An old key is kept for as long as any token can live, whatever the lifetime was when it signed. */
export async function replaceKeys(
  context: AuthContext,
  realmId: string | null,
  longestSeconds: number,
  { projectId, target }: { projectId: string; target: string },
): Promise<void> {
  const data = await generateKey(context, realmId, 'sig');
  await context.prisma.$transaction(async (transaction) => {
    await lockKeys(transaction, realmId);
    await transaction.tokenKey.updateMany({
      where: { realmId, expiresAt: null },
      data: { expiresAt: fromNow(longestSeconds + MINUTE) },
    });
    const { id: kid } = await transaction.tokenKey.create({ data });
    await record(transaction, context.caller, 'authKeysRotated', target, { projectId, details: { kid } });
  });
}
