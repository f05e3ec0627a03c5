import { requireEndUser } from '@braid/access';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';

/** Ends this login, with all of its tokens. The user's other logins go on. */
export async function logOut(context: AuthContext): Promise<{ message: string }> {
  const { sessionId, user, environment } = requireEndUser(context.caller);
  await changeAccess(context, [sessionId], async (transaction) => {
    await transaction.login.deleteMany({ where: { id: sessionId } });
    await record(transaction, context.caller, 'endUserSignedOut', user.email, { details: { environment } });
  });
  return { message: 'Logged out successfully' };
}
