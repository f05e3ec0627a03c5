import { requireMember, requireProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { optionalPaging, pageOf, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { findTag, Tag, tagColumns, tagId } from './tag.js';

export const listTags = useCase({
  description: "The project's tags, by name.",
  allow: requireMember,
  input: z.object(optionalPaging),
  output: pageOf(Tag),
  async run({ caller, prisma }, page) {
    const where = { projectId: caller.project.id };
    return sliceOf(await prisma.tag.findMany({ where, orderBy: { name: 'asc' }, select: tagColumns }), page);
  },
});

export const createTag = useCase({
  description: 'Creates a tag.',
  allow: requireMember,
  input: z.strictObject({ name: z.string().trim().min(1).max(100) }),
  output: Tag,
  async run({ caller, prisma }, { name }) {
    const data = { projectId: caller.project.id, name };
    const [created] = await prisma.tag.createManyAndReturn({
      data,
      skipDuplicates: true,
      select: tagColumns,
    });
    if (!created) throw new BraidError('CONFLICT', `There is already a tag "${name}".`);
    return created;
  },
});

export const deleteTag = useCase({
  description: "Deletes a tag. It goes from every dataset, so this is for the project's admins.",
  allow: requireProjectAdmin,
  input: z.object({ tag: tagId }),
  output: z.void(),
  async run(context, { tag }) {
    const { id } = await findTag(context, tag);
    const { caller, prisma } = context;
    await prisma.$transaction([
      prisma.$executeRaw`UPDATE "Dataset" SET tags = array_remove(tags, ${id}) WHERE "projectId" = ${caller.project.id}::uuid AND ${id} = ANY(tags)`,
      prisma.tag.deleteMany({ where: { id } }),
    ]);
  },
});
