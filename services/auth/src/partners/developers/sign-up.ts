import { randomBytes } from 'node:crypto';
import { requireClient } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import type { RateLimit } from '@braid/rate-limits';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import type { AuthContext } from '../../context.js';
import { email } from '../../core/email.js';
import { networkOf } from '../../core/network.js';
import { hashPassword } from '../../core/passwords.js';
import { HOUR } from '../../core/time.js';
import { insertProject } from '../../members/projects/create-project.js';
import { projectName } from '../../members/projects/project.js';
import { type NewSession, startSession } from '../../members/sessions/sign-in.js';
import { insertUser } from '../../members/users/create-user.js';
import { memberPassword, username } from '../../members/users/user.js';

const SIGN_UPS: RateLimit = { name: 'developer sign-ups', count: 5, seconds: HOUR };

const developer = z.object({ name: projectName, email: email.pipe(username), password: memberPassword });

export function refuseIfClosed({ settings }: AuthContext): void {
  if (!settings.BRAID_DEVELOPER_SIGNUP)
    throw new BraidError('FORBIDDEN', 'Sign-up is turned off here. Ask an admin for an invitation.');
}

/** Makes a project, with the developer as its admin. */
export async function signUpDeveloper(context: AuthContext, form: unknown): Promise<NewSession> {
  const { prisma, limiter } = context;
  const caller = requireClient(context.caller);
  refuseIfClosed(context);
  const { name, email: address, password } = parseInput(developer, form);
  await limiter.spend(SIGN_UPS, [networkOf(caller.address)]);
  // A name that two projects have signs in only with the project, which the first owner does not expect.
  if ((await prisma.user.count({ where: { username: address } })) > 0)
    throw new BraidError('CONFLICT', 'This address has an account already. Sign in.');

  const passwordHash = await hashPassword(password);
  const slug = `${slugify(name, { decamelize: false }).slice(0, 40) || 'project'}-${randomBytes(3).toString('hex')}`;
  return prisma.$transaction(async (transaction) => {
    const { id: projectId } = await insertProject(transaction, { name, slug });
    const user = await insertUser(transaction, {
      projectId,
      username: address,
      email: address,
      passwordHash,
      role: 'admin',
    });
    return startSession(transaction, caller, user, projectId);
  });
}
