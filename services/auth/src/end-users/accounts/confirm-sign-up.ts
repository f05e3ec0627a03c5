import { requireClient } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { email } from '../../core/email.js';
import { openRealm } from '../realms/realm.js';
import { checkCode } from './codes.js';
import { invalidAccountInput, sixDigitCode } from './input.js';
import { SignedIn, startLogin } from './start-login.js';

const confirmation = z.object({ email, code: sixDigitCode });

export const confirmSignUp = useCase({
  description: "Confirms an end user's address with the mailed code, and signs them in.",
  allow: requireClient,
  input: confirmation,
  output: SignedIn,
  invalid: invalidAccountInput,
  async run(context, input) {
    const realm = await openRealm(context);
    const { user, spend } = await checkCode(context, realm, 'verification', input);
    await context.prisma.$transaction(async (transaction) => {
      await transaction.endUser.updateMany({ where: { id: user.id }, data: { verified: true } });
      await spend(transaction);
    });
    return startLogin(context, realm, user);
  },
});
