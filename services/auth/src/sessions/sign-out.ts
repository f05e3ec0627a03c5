import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';

export async function signOut(context: AuthContext): Promise<void> {
  const caller = requireMember(context.caller);
  const id = caller.kind === 'member' && caller.sessionId;
  if (!id)
    throw new BraidError(
      'BAD_REQUEST',
      'This request has no session to end: it came with a key or a password.',
    );
  await changeAccess(context, [id], async (transaction) => {
    await transaction.session.deleteMany({ where: { id } });
    await record(transaction, caller, 'memberSignedOut', caller.user.username);
  });
}
