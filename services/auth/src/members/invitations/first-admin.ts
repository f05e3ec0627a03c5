import { ADMIN_USER, type Caller, DEFAULT_PROJECT, requireSystem } from '@braid/access';
import type { Resources, Transaction } from '../../context.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { fromNow } from '../../core/time.js';
import { INVITATION_PREFIX, NO_ADDRESS } from './invitations.js';

/** Short, because the link is printed, and may end up in a log. */
const VALID_SECONDS = 3600;

export async function isFirstRun(prisma: Transaction): Promise<boolean> {
  return !(await prisma.user.findFirst({
    where: { project: { slug: DEFAULT_PROJECT } },
    select: { id: true },
  }));
}

/** Gives an invitation's token while the default project has no member, and voids the one before. */
export async function inviteFirstAdmin({
  caller,
  prisma,
}: Resources & { caller: Caller }): Promise<string | null> {
  requireSystem(caller);
  if (!(await isFirstRun(prisma))) return null;
  const { id } = await prisma.project.findUniqueOrThrow({ where: { slug: DEFAULT_PROJECT } });
  const key = { projectId: id, email: NO_ADDRESS };
  const token = newSecret(INVITATION_PREFIX);
  const fresh = { tokenHash: hashSecret(token), expiresAt: fromNow(VALID_SECONDS) };
  await prisma.invitation.upsert({
    where: { projectId_email: key },
    create: { ...key, ...fresh, role: 'admin', invitedBy: ADMIN_USER.username },
    update: fresh,
  });
  return token;
}
