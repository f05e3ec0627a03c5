import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { Progress } from './progress.js';

export const getProgress = useCase({
  description: 'How far something has come that the caller started with this `progress`.',
  allow: requireMember,
  input: z.object({ id }),
  output: Progress,
  async run({ caller, prisma }, { id }) {
    const found = await prisma.progress.findFirst({
      where: { projectId: caller.project.id, userId: caller.user.id, id },
      omit: { projectId: true, userId: true },
    });
    if (!found) throw new BraidError('NOT_FOUND', `You have started nothing with the progress "${id}".`);
    return found as Progress;
  },
});
