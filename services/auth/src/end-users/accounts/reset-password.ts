import { requireClient } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { Confirmation } from '../../core/auth-result.js';
import { email } from '../../core/email.js';
import { hashPassword } from '../../core/passwords.js';
import { openRealm } from '../realms/realm.js';
import type { RealmSettings } from '../realms/settings.js';
import { checkCode } from './codes.js';
import { parseAccountInput, sixDigitCode, strongPassword } from './input.js';
import { actingAs } from './start-login.js';

const request = z.object({ email, code: sixDigitCode, newPassword: z.string() });
const requestUnder = (settings: RealmSettings): z.ZodType<z.output<typeof request>> =>
  request.extend({ newPassword: strongPassword(settings) });

export const resetPassword = useCase({
  description:
    "Sets an end user's password with the mailed code. It ends every login, lifts a lock, and confirms the address.",
  allow: requireClient,
  input: request,
  output: Confirmation,
  // The password's rules are the environment's, and a refusal lists them with the other violations.
  async invalid(context, error, sent) {
    parseAccountInput(requestUnder((await openRealm(context)).settings), sent);
    return error;
  },
  async run(context, input) {
    const realm = await openRealm(context);
    const reset = parseAccountInput(requestUnder(realm.settings), input);
    const { user, spend } = await checkCode(context, realm, 'recovery', reset);
    const passwordHash = await hashPassword(reset.newPassword);

    await changeAccess(context, [user.id], async (transaction) => {
      await transaction.endUser.updateMany({
        where: { id: user.id },
        data: { passwordHash, verified: true },
      });
      await spend(transaction);
      await transaction.code.deleteMany({ where: { userId: user.id } });
      await transaction.login.deleteMany({ where: { userId: user.id } });
      await transaction.loginFailure.deleteMany({ where: { realmId: realm.id, email: user.email } });
      await record(transaction, context.caller, 'endUserPasswordReset', user.email, actingAs(realm, user));
    });
    return { message: 'Password reset successfully' };
  },
});
