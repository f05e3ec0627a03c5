import { randomInt } from 'node:crypto';
import { requireClient } from '@braid/access';
import { enqueue, type Task } from '@braid/jobs';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { Confirmation } from '../../core/auth-result.js';
import { email } from '../../core/email.js';
import { openRealm, toRealm } from '../realms/realm.js';
import { sendCode } from './codes.js';
import { findByEmail } from './end-user.js';
import { invalidAccountInput } from './input.js';
import { RECOVERIES } from './limits.js';

interface Recovery {
  realmId: string;
  email: string;
}

export const recoveryTask: Task<Recovery> = { name: 'auth.recovery' };

const request = z.object({ email });

export const recoverPassword = useCase({
  description:
    'Mails an end user a code with which to set a new password. The reply does not tell whether the address is known.',
  allow: requireClient,
  input: request,
  output: Confirmation,
  invalid: invalidAccountInput,
  async run(context, { email }) {
    const realm = await openRealm(context);
    await context.limiter.spend(RECOVERIES, [realm.id, email]);
    // The job looks the address up after a random delay, so that no request takes longer for a known one.
    const runAt = new Date(Date.now() + randomInt(100, 600));
    await enqueue(context.prisma, recoveryTask, [{ realmId: realm.id, email }], { runAt });
    return { message: 'If the address is registered, a recovery code is on its way' };
  },
});

export async function sendRecoveryCode(resources: Resources, { realmId, email }: Recovery): Promise<void> {
  const { prisma } = resources;
  const realm = await prisma.realm.findUnique({ where: { id: realmId } });
  const user = await findByEmail(prisma, realmId, email);
  if (!realm || !user?.enabled) return;
  await prisma.$transaction((transaction) =>
    sendCode(resources, transaction, toRealm(realm), user, 'recovery'),
  );
}
