import { type Caller, requireClient } from '@braid/access';
import { z } from 'zod';
import { type AuthContext, type Transaction, useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { MAX_PASSWORD_LENGTH } from '../../core/passwords.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { DAY, fromNow } from '../../core/time.js';
import { checkPassword, wrongPassword } from '../users/check-password.js';

export const SESSION_PREFIX = 'braid_session_';

const SESSION_SECONDS = 7 * DAY;

const credentials = z.object({
  username: z.string().max(256),
  password: z.string().max(MAX_PASSWORD_LENGTH),
});

export const NewSession = z
  .object({ token: z.string().describe('Send it as a Bearer token.'), expiresAt: z.date() })
  .meta({ title: 'MemberSession', description: "A member's login." });
export type NewSession = z.output<typeof NewSession>;

export const signIn = useCase({
  description: 'Signs a member in for seven days.',
  allow: requireClient,
  input: credentials,
  output: NewSession,
  run: (context, input) => signInTo(context, context.caller.project.id, input),
});

/** For a form too, which cannot name its project in a header. */
export async function signInTo(
  context: AuthContext,
  project: string,
  input: z.output<typeof credentials>,
): Promise<NewSession> {
  const caller = requireClient(context.caller);
  const given = { ...input, project };
  const user = await checkPassword(context, given, caller.address);
  return context.prisma.$transaction(async (transaction) => {
    // A change of password that came while this one was being checked wins.
    const unchanged = await transaction.$executeRaw`
      SELECT FROM "User" WHERE id = ${user.id}::uuid AND "passwordHash" = ${user.passwordHash} AND enabled FOR SHARE`;
    if (unchanged === 0) throw wrongPassword();
    return startSession(transaction, caller, user, user.project.id);
  });
}

export async function startSession(
  transaction: Transaction,
  caller: Caller,
  { id, username }: { id: string; username: string },
  projectId: string,
): Promise<NewSession> {
  const token = newSecret(SESSION_PREFIX);
  const expiresAt = fromNow(SESSION_SECONDS);
  await transaction.session.create({ data: { userId: id, tokenHash: hashSecret(token), expiresAt } });
  await record(transaction, caller, 'memberSignedIn', username, {
    projectId,
    actor: { kind: 'member', id, name: username },
  });
  return { token, expiresAt };
}
