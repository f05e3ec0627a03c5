import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';

export const Tag = z
  .object({ id, name: z.string() })
  .meta({ title: 'Tag', description: "A label that any of the project's datasets can have." });
export type Tag = z.output<typeof Tag>;

export const tagId = id.describe("The tag's id or name.");
export const tagColumns = { id: true, name: true };

/** By id or name. */
export async function findTag({ caller, prisma }: DatasetsContext, name: string): Promise<Tag> {
  const found = await prisma.tag.findFirst({
    where: { projectId: requireMember(caller).project.id, ...(isUuid(name) ? { id: name } : { name }) },
    select: tagColumns,
  });
  if (!found) throw new BraidError('NOT_FOUND', `There is no tag "${name}".`);
  return found;
}
