import { requireProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { Team, teamDescription, teamName, toTeam } from './team.js';

export const createTeam = useCase({
  description: 'Creates a team with no members.',
  allow: requireProjectAdmin,
  input: z.strictObject({
    name: teamName,
    slug: z
      .string()
      .regex(/^[a-z0-9][a-z0-9_-]{0,62}$/, 'Use up to 63 lower-case letters, digits, "-" and "_"')
      .optional()
      .describe('Made from the name if it is left out. It can never change.'),
    description: teamDescription,
  }),
  output: Team,
  async run({ caller, prisma }, fields) {
    const slug = fields.slug ?? slugify(fields.name, { decamelize: false }).slice(0, 63);
    if (!slug) throw new BraidError('VALIDATION_FAILED', 'slug: None follows from this name, so give one');
    return prisma.$transaction(async (transaction) => {
      const [team] = await transaction.team.createManyAndReturn({
        data: { ...fields, slug, projectId: caller.project.id },
        skipDuplicates: true,
      });
      if (!team) throw new BraidError('CONFLICT', `There is already a team "${slug}".`);
      await record(transaction, caller, 'teamCreated', `team:${slug}`);
      return toTeam({ ...team, _count: { memberships: 0 } });
    });
  },
});
