import { requireAdmin } from '@braid/access';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../context.js';

const Mail = z
  .object({ to: z.string(), subject: z.string(), text: z.string(), createdAt: z.date() })
  .meta({ title: 'Mail', description: 'A mail that was kept in the local mailbox.' });

export const readMailbox = useCase({
  description:
    "Mail that was kept because there is no SMTP server, newest first. It holds every project's codes, so it takes the admin key.",
  allow: requireAdmin,
  input: z.strictObject({
    to: z.string().trim().toLowerCase().optional().describe('Only mail to this address.'),
    ...paging,
  }),
  output: z.array(Mail),
  async run({ prisma, vault }, { to, limit, start }) {
    const mails = await prisma.localMail.findMany({
      where: { to },
      orderBy: { createdAt: 'desc' },
      skip: start,
      take: limit,
    });
    return mails.map(({ sealedText, ...mail }) => ({ ...mail, text: vault.open('mail', sealedText) }));
  },
});
