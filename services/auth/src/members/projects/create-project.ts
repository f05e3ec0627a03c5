import { requireAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { publish } from '@braid/events';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import { type Transaction, useCase } from '../../context.js';
import { Project, projectName } from './project.js';

const newProject = z.object({
  name: projectName,
  slug: z
    .string()
    .regex(/^[a-z0-9][a-z0-9-]{0,62}$/, 'Use up to 63 lower-case letters, digits and hyphens')
    .refine((slug) => !isUuid(slug), 'A slug cannot look like an id')
    .describe('Made from the name if it is left out. It can never change.'),
});

export const createProject = useCase({
  description: 'Creates a project.',
  allow: requireAdmin,
  input: newProject.partial({ slug: true }),
  output: Project,
  async run({ prisma }, { name, slug }) {
    const data = parseInput(newProject, {
      name,
      slug: slug ?? slugify(name, { decamelize: false }).slice(0, 63),
    });
    return prisma.$transaction((transaction) => insertProject(transaction, data));
  },
});

export async function insertProject(
  transaction: Transaction,
  data: Pick<Project, 'name' | 'slug'>,
): Promise<Project> {
  const [project] = await transaction.project.createManyAndReturn({ data, skipDuplicates: true });
  if (!project) throw new BraidError('CONFLICT', `There is already a project "${data.slug}".`);
  await publish(transaction, {
    type: 'auth.project-created.v1',
    subject: project.id,
    data: { projectId: project.id, slug: project.slug },
  });
  return project;
}
