import { parseInput } from '@braid/errors';
import { z } from 'zod';
import type { AppsContext } from '../context.js';
import { type Chat, ownedBy, ownerFields } from './chat.js';

const newChat = z.strictObject({
  name: z.string().trim().min(1).max(255),
  pinned: z.boolean().default(false),
});

export function createChat({ caller, prisma }: AppsContext, input: unknown): Promise<Chat> {
  return prisma.chat.create({
    data: { ...ownedBy(caller), ...parseInput(newChat, input) },
    omit: ownerFields,
  });
}
