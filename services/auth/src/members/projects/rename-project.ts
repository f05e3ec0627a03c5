import { requireProjectAdmin } from '@braid/access';
import { resolveProject } from '@braid/service';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { Project, projectName, projectReference } from './project.js';

export const renameProject = useCase({
  description: 'Renames a project. Its slug stays, because clients send it with every request.',
  allow: requireProjectAdmin,
  input: z.strictObject({ id: projectReference, name: projectName }),
  output: Project,
  async run(context, { id: reference, name }) {
    const { id } = await resolveProject(context, reference);
    return context.prisma.project.update({
      where: { id },
      data: { name },
    });
  },
});
