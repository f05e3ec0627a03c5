import { requireProjectAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { email } from '../credentials/email.js';
import { hashSecret, newSecret } from '../credentials/secrets.js';
import type { Invitation as StoredInvitation } from '../generated/client.js';
import { queueMail } from '../mail/queue-mail.js';
import { DAY, fromNow } from '../time.js';
import { addressTaken } from '../users/create-user.js';
import { projectRole } from '../users/user.js';

const VALID_DAYS = 7;
export const INVITATION_PREFIX = 'braid_invitation_';
/** The first admin's invitation is printed, not mailed. */
export const NO_ADDRESS = '';

const hidden = { projectId: true, tokenHash: true } as const;
export type Invitation = Omit<StoredInvitation, keyof typeof hidden>;

const newInvitation = z.strictObject({ email, role: projectRole.default('member') });

/** Inviting an address again voids its earlier invitation. */
export async function invite(context: AuthContext, input: unknown): Promise<Invitation> {
  const { caller, prisma } = context;
  const { project, user, origin = '' } = requireProjectAdmin(caller);
  const { email, role } = parseInput(newInvitation, input);
  const key = { projectId: project.id, email };
  if (await prisma.user.count({ where: key })) throw addressTaken();

  const token = newSecret(INVITATION_PREFIX);
  const fresh = {
    role,
    invitedBy: user.username,
    tokenHash: hashSecret(token),
    expiresAt: fromNow(VALID_DAYS * DAY),
  };
  return prisma.$transaction(async (transaction) => {
    await queueMail(context, transaction, {
      to: email,
      subject: `Join ${project.slug} on Braid`,
      text:
        `${user.username} invites you to the project ${project.slug}. Your invitation is\n\n${token}\n\n` +
        `Within ${VALID_DAYS} days, open ${origin}/join#${token}\n` +
        'or send it to POST /api/invitations/_accept as "token", with the "username" and "password" that you want.\n',
    });
    await record(transaction, caller, 'invitationSent', email, { details: { role } });
    return transaction.invitation.upsert({
      where: { projectId_email: key },
      create: { ...key, ...fresh },
      update: fresh,
      omit: hidden,
    });
  });
}
invite.input = newInvitation;

/** Those that can still be accepted. */
export async function listInvitations(
  { caller, prisma }: AuthContext,
  input: unknown,
): Promise<Page<Invitation>> {
  const where = {
    projectId: requireProjectAdmin(caller).project.id,
    email: { not: NO_ADDRESS },
    expiresAt: { gt: new Date() },
  };
  const { limit, start } = parseInput(listInvitations.input, input);
  const [items, total] = await Promise.all([
    prisma.invitation.findMany({ where, omit: hidden, orderBy: { email: 'asc' }, skip: start, take: limit }),
    prisma.invitation.count({ where }),
  ]);
  return { items, start, total };
}
listInvitations.input = z.strictObject(paging);

export async function revokeInvitation({ caller, prisma }: AuthContext, id = ''): Promise<void> {
  const where = { id, projectId: requireProjectAdmin(caller).project.id };
  const invitation = isUuid(id) && (await prisma.invitation.findFirst({ where }));
  if (!invitation) throw new BraidError('NOT_FOUND', `There is no invitation "${id}".`);
  await prisma.$transaction(async (transaction) => {
    await transaction.invitation.deleteMany({ where });
    await record(transaction, caller, 'invitationRevoked', invitation.email);
  });
}
