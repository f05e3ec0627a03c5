import { DEFAULT_PROJECT, type Project } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { RateLimit } from '@braid/rate-limits';
import type { AuthContext } from '../../context.js';
import { networkOf } from '../../core/network.js';
import { isRightPassword } from '../../core/passwords.js';
import { MINUTE } from '../../core/time.js';
import type { User } from '../../generated/client.js';
import { findProject } from '../projects/find-project.js';

const BY_ADDRESS: RateLimit = { name: 'failed sign-ins', count: 20, seconds: MINUTE };
const BY_NAME: RateLimit = { name: 'failed sign-ins to one account', count: 50, seconds: 15 * MINUTE };

export function wrongPassword(): BraidError {
  return new BraidError(
    'UNAUTHENTICATED',
    'The username or the password is wrong, or X-Project-Id names another project.',
  );
}

/** For the login route and for Basic alike, so that neither is the easier one to guess at. */
export async function checkPassword(
  context: AuthContext,
  given: { username: string; password: string; project?: string },
  address?: string,
): Promise<User & { project: Project }> {
  const { limiter } = context;
  const username = given.username.trim().toLowerCase();
  const project = await findProject(context, { idOrSlug: given.project ?? DEFAULT_PROJECT });
  if (!project || username.includes('\0')) throw wrongPassword();
  const limits = [
    [BY_ADDRESS, [project.id, networkOf(address)]],
    [BY_NAME, [project.id, username]],
  ] satisfies [RateLimit, string[]][];

  for (const [limit, key] of limits) await limiter.spend(limit, key);
  const user = await findAccount(context, project, username);
  if (!(await isRightPassword(user?.passwordHash, given.password)) || !user?.enabled || !user.project)
    throw wrongPassword();
  for (const [limit, key] of limits) await limiter.refund(limit, key);
  return { ...user, project: user.project };
}

/** Clients that know nothing of projects arrive at the default one. A name that only one project has finds it. */
async function findAccount(
  { prisma }: AuthContext,
  project: Project,
  username: string,
): Promise<(User & { project: Project | null }) | undefined> {
  const users = await prisma.user.findMany({
    where: { username, projectId: project.slug === DEFAULT_PROJECT ? { not: null } : project.id },
  });
  const user =
    users.find(({ projectId }) => projectId === project.id) ?? (users.length === 1 ? users[0] : undefined);
  // Asked even when there is no user, to take the same time.
  const home = await prisma.project.findUnique({ where: { id: user?.projectId ?? project.id } });
  return user && { ...user, project: home };
}
