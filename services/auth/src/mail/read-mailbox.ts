import { requireAdmin } from '@braid/access';
import { parseInput } from '@braid/errors';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AuthContext } from '../context.js';
import type { Mail } from './queue-mail.js';

const search = z.strictObject({ to: z.string().trim().toLowerCase().optional(), ...paging });

/** Newest first. It holds the codes of every project, so it takes the admin key. */
export async function readMailbox(
  { caller, prisma, vault }: AuthContext,
  input: unknown,
): Promise<(Mail & { createdAt: Date })[]> {
  requireAdmin(caller);
  const { to, limit, start } = parseInput(search, input);
  const mails = await prisma.localMail.findMany({
    where: { to },
    orderBy: { createdAt: 'desc' },
    skip: start,
    take: limit,
  });
  return mails.map(({ sealedText, ...mail }) => ({ ...mail, text: vault.open('mail', sealedText) }));
}
