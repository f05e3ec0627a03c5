import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';

export const signOut = useCase({
  description: 'Ends the session that the request came with.',
  allow: requireMember,
  input: z.object({}),
  output: z.void(),
  async run(context) {
    const { caller } = context;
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
  },
});
