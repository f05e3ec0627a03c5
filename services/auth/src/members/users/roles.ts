import { teamRoles } from '@braid/access';
import { z } from 'zod';

export const ProjectRole = z.enum(['member', 'admin']).meta({
  title: 'ProjectRole',
  description: 'An admin manages the project and reaches all of its environments.',
});

export const TeamRole = z
  .enum(teamRoles)
  .meta({ title: 'TeamRole', description: 'From the fewest rights to the most.' });

export const EnvironmentAccess = z
  .enum(['read', 'write'])
  .meta({ title: 'EnvironmentAccess', description: 'To write includes reading.' });
