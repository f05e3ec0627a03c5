import { requireClient } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { email } from '../../core/email.js';
import { isRightPassword, MAX_PASSWORD_LENGTH } from '../../core/passwords.js';
import { openRealm } from '../realms/realm.js';
import { withRoles } from './end-user.js';
import { invalidAccountInput } from './input.js';
import { limitByAddress, LOGINS } from './limits.js';
import { countFailure, refuseIfLocked } from './lockout.js';
import { SignedIn, startLogin, wrongCredentials } from './start-login.js';

const credentials = z.object({ email, password: z.string().min(1).max(MAX_PASSWORD_LENGTH) });

export const logIn = useCase({
  description: 'Signs an end user in.',
  allow: requireClient,
  input: credentials,
  output: SignedIn,
  async invalid(context, error) {
    const refusal = await invalidAccountInput(context, error);
    await limitByAddress(context, LOGINS);
    return refusal;
  },
  async run(context, { email, password }) {
    const { prisma } = context;
    const realm = await openRealm(context);
    await limitByAddress(context, LOGINS);

    // Until the password is found right, a known address and an unknown one take the same steps.
    const found = await prisma.endUser.findUnique({ where: { realmId_email: { realmId: realm.id, email } } });
    const isRight = await isRightPassword(found?.passwordHash, password);
    // Checked after the slow step, so that guesses sent together cannot all slip in before the lock.
    await refuseIfLocked(context, realm, email);
    if (!found || !isRight) {
      await countFailure(context, realm, email);
      throw wrongCredentials();
    }

    if (!found.enabled) throw new BraidError('AUTH_ACCOUNT_DISABLED', 'This account is disabled.');
    if (!found.verified && realm.settings.requireVerification) {
      throw new BraidError('AUTH_EMAIL_NOT_VERIFIED', 'Confirm the email address first.');
    }
    const roles = await prisma.role.findMany({
      where: { users: { some: { id: found.id } } },
      ...withRoles.roles,
    });
    return startLogin(context, realm, { ...found, roles });
  },
});
