import { requireEndUser } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { Confirmation } from '../../core/auth-result.js';

export const logOut = useCase({
  description: "Ends an end user's login, with all of its tokens. Their other logins go on.",
  allow: requireEndUser,
  input: z.object({}),
  output: Confirmation,
  async run(context) {
    const { sessionId, user, environment } = context.caller;
    await changeAccess(context, [sessionId], async (transaction) => {
      await transaction.login.deleteMany({ where: { id: sessionId } });
      await record(transaction, context.caller, 'endUserSignedOut', user.email, { details: { environment } });
    });
    return { message: 'Logged out successfully' };
  },
});
