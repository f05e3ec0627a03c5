import { randomInt } from 'node:crypto';
import { BraidError } from '@braid/errors';
import type { Resources, Transaction } from '../../context.js';
import { fromNow, MINUTE } from '../../core/time.js';
import type { CodePurpose } from '../../generated/client.js';
import { queueMail } from '../../mail/queue-mail.js';
import type { Realm } from '../realms/realm.js';
import { type EndUser, findByEmail } from './end-user.js';
import { WRONG_CODES } from './limits.js';

const MAX_ATTEMPTS = 5;

const wording = {
  verification: { subject: 'Confirm your email address', use: 'confirm your email address' },
  recovery: { subject: 'Reset your password', use: 'reset your password' },
};

/** A new code voids the one before. */
export async function sendCode(
  resources: Resources,
  transaction: Transaction,
  { settings }: Realm,
  { id: userId, email }: EndUser,
  purpose: CodePurpose,
): Promise<void> {
  const code = String(randomInt(1_000_000)).padStart(6, '0');
  const fresh = {
    sealedCode: resources.vault.seal('account-code', code),
    attempts: 0,
    expiresAt: fromNow(settings.codeSeconds),
  };
  await transaction.code.upsert({
    where: { userId_purpose: { userId, purpose } },
    create: { userId, purpose, ...fresh },
    update: fresh,
  });
  const { subject, use } = wording[purpose];
  await queueMail(resources, transaction, {
    to: email,
    subject,
    text:
      `Your code is ${code}\n\n` +
      `Enter it within ${Math.ceil(settings.codeSeconds / MINUTE)} min to ${use}.\n` +
      'If you did not ask for it, you can ignore this mail.\n',
  });
}

export interface RightCode {
  user: EndUser;
  /** Of all who hold the same code, it lets one through. */
  spend: (transaction: Transaction) => Promise<void>;
}

export async function checkCode(
  { prisma, vault, limiter }: Resources,
  realm: Realm,
  purpose: CodePurpose,
  { email, code }: { email: string; code: string },
): Promise<RightCode> {
  const invalid = new BraidError('AUTH_INVALID_CODE', 'The code is wrong, expired, or out of attempts.');
  await limiter.spend(WRONG_CODES, [realm.id, email]);
  // The attempt is counted before the code is compared, so guessing in parallel gains nothing.
  const [stored] = await prisma.code.updateManyAndReturn({
    where: {
      user: { realmId: realm.id, email, enabled: true },
      purpose,
      attempts: { lt: MAX_ATTEMPTS },
      expiresAt: { gt: new Date() },
    },
    data: { attempts: { increment: 1 } },
  });
  if (!stored || vault.open('account-code', stored.sealedCode) !== code) throw invalid;
  const user = await findByEmail(prisma, realm.id, email);
  if (!user) throw invalid;
  await limiter.refund(WRONG_CODES, [realm.id, email]);

  return {
    user,
    async spend(transaction) {
      const { count } = await transaction.code.deleteMany({
        where: { userId: user.id, purpose, sealedCode: stored.sealedCode },
      });
      if (count === 0) throw invalid;
    },
  };
}
