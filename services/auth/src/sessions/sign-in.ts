import { requireClient } from '@braid/access';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { MAX_PASSWORD_LENGTH } from '../credentials/passwords.js';
import { hashSecret, newSecret } from '../credentials/secrets.js';
import { DAY, fromNow } from '../time.js';
import { checkPassword, wrongPassword } from './check-password.js';

export const SESSION_PREFIX = 'braid_session_';

const SESSION_SECONDS = 7 * DAY;

const credentials = z.object({
  username: z.string().max(256),
  password: z.string().max(MAX_PASSWORD_LENGTH),
});

export async function signIn(
  context: AuthContext,
  input: unknown,
): Promise<{ token: string; expiresAt: Date }> {
  const caller = requireClient(context.caller);
  const given = { ...parseInput(credentials, input), project: caller.project.id };
  const { id, username, passwordHash, project } = await checkPassword(context, given, caller.address);

  const token = newSecret(SESSION_PREFIX);
  const expiresAt = fromNow(SESSION_SECONDS);
  await context.prisma.$transaction(async (transaction) => {
    // A change of password that came while this one was being checked wins.
    const unchanged = await transaction.$executeRaw`
      SELECT FROM "User" WHERE id = ${id}::uuid AND "passwordHash" = ${passwordHash} AND enabled FOR SHARE`;
    if (unchanged === 0) throw wrongPassword();
    await transaction.session.create({ data: { userId: id, tokenHash: hashSecret(token), expiresAt } });
    await record(transaction, caller, 'memberSignedIn', username, {
      projectId: project.id,
      actor: { kind: 'member', id, name: username },
    });
  });
  return { token, expiresAt };
}
