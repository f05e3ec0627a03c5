import { requireProjectAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { email } from '../../core/email.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { DAY, fromNow } from '../../core/time.js';
import { queueMail } from '../../mail/queue-mail.js';
import { addressTaken } from '../users/create-user.js';
import { ProjectRole } from '../users/roles.js';

const VALID_DAYS = 7;
export const INVITATION_PREFIX = 'braid_invitation_';
/** The first admin's invitation is printed, not mailed. */
export const NO_ADDRESS = '';

const hidden = { projectId: true, tokenHash: true } as const;
export const Invitation = z
  .object({
    id,
    email: z.string(),
    role: ProjectRole,
    invitedBy: z.string().describe('A username.'),
    createdAt: z.date(),
    expiresAt: z.date(),
  })
  .meta({ title: 'Invitation', description: 'An offer, sent by mail, to join the project.' });

const newInvitation = z.strictObject({ email, role: ProjectRole.default('member') });

export const invite = useCase({
  description:
    'Mails an invitation to join the project. Inviting an address again voids its earlier invitation.',
  allow: requireProjectAdmin,
  input: newInvitation,
  output: Invitation,
  async run(context, { email, role }) {
    const { caller, prisma } = context;
    const { project, user, origin = '' } = caller;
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
  },
});

export const listInvitations = useCase({
  description: 'The invitations that can still be accepted, by address.',
  allow: requireProjectAdmin,
  input: z.strictObject(paging),
  output: pageOf(Invitation),
  async run({ caller, prisma }, { limit, start }) {
    const where = {
      projectId: caller.project.id,
      email: { not: NO_ADDRESS },
      expiresAt: { gt: new Date() },
    };
    const [items, total] = await Promise.all([
      prisma.invitation.findMany({
        where,
        omit: hidden,
        orderBy: { email: 'asc' },
        skip: start,
        take: limit,
      }),
      prisma.invitation.count({ where }),
    ]);
    return { items, start, total };
  },
});

export const revokeInvitation = useCase({
  description: 'Voids an invitation.',
  allow: requireProjectAdmin,
  input: z.strictObject({ id }),
  output: z.void(),
  async run({ caller, prisma }, { id }) {
    const where = { id, projectId: caller.project.id };
    const invitation = isUuid(id) && (await prisma.invitation.findFirst({ where }));
    if (!invitation) throw new BraidError('NOT_FOUND', `There is no invitation "${id}".`);
    await prisma.$transaction(async (transaction) => {
      await transaction.invitation.deleteMany({ where });
      await record(transaction, caller, 'invitationRevoked', invitation.email);
    });
  },
});
