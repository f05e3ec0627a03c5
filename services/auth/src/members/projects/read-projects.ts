import { requireMember } from '@braid/access';
import { resolveProject } from '@braid/service';
import { optionalPaging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { Project, projectReference, visibleProjects } from './project.js';

export const listProjects = useCase({
  description: 'Every project for the admin key, and for a member their own, by slug.',
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(Project),
  run: ({ caller, prisma }, { limit, start }) =>
    prisma.project.findMany({
      where: visibleProjects(caller),
      orderBy: { slug: 'asc' },
      skip: start,
      take: limit,
    }),
});

export const getProject = useCase({
  description: 'One project.',
  allow: requireMember,
  input: z.strictObject({ id: projectReference }),
  output: Project,
  async run(context, { id: reference }) {
    const { id } = await resolveProject(context, reference);
    return context.prisma.project.findUniqueOrThrow({ where: { id } });
  },
});
