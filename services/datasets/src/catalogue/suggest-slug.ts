import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { datasetsVisibleTo } from '../ownership/results.js';
import { datasetName } from './dataset.js';

/** A slug for the name that none of the datasets that the caller sees has yet. */
export async function suggestSlug({ caller, prisma }: DatasetsContext, input: unknown): Promise<string> {
  const visible = datasetsVisibleTo(requireMember(caller));
  const { name } = parseInput(suggestSlug.input, input);
  const stem = slugify(name, { decamelize: false }).slice(0, 100) || 'dataset';
  const similar = await prisma.dataset.findMany({
    where: { ...visible, slug: { startsWith: stem } },
  });
  const taken = new Set(similar.map(({ slug }) => slug));

  let slug = stem;
  for (let suffix = 2; taken.has(slug); suffix++) slug = `${stem}-${suffix}`;
  return slug;
}
suggestSlug.input = z.object({ name: datasetName });
