import { requireMember } from '@braid/access';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { datasetsVisibleTo } from '../../core/ownership/dataset-readers.js';
import { displayName } from '../../core/ownership/naming.js';

export const suggestSlug = useCase({
  description: 'A slug for the name that none of the datasets that the caller sees has yet.',
  allow: requireMember,
  input: z.object({ name: displayName }),
  output: z.string(),
  async run({ caller, prisma }, { name }) {
    const stem = slugify(name, { decamelize: false }).slice(0, 100) || 'dataset';
    const similar = await prisma.dataset.findMany({
      where: { ...datasetsVisibleTo(caller), slug: { startsWith: stem } },
    });
    const taken = new Set(similar.map(({ slug }) => slug));

    let slug = stem;
    for (let suffix = 2; taken.has(slug); suffix++) slug = `${stem}-${suffix}`;
    return slug;
  },
});
