import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { TeamRole } from '../users/roles.js';
import { teamId } from './team.js';

export const TeamMember = z
  .object({ teamId: id, username: z.string(), displayName: z.string(), role: TeamRole })
  .meta({ title: 'TeamMember', description: "A member's place in a team." });
export type TeamMember = z.output<typeof TeamMember>;

export const memberOfTeam = z.strictObject({ id: teamId, username: z.string() });

export function toTeamMember(
  { slug }: { slug: string },
  { username, displayName }: Pick<TeamMember, 'username' | 'displayName'>,
  role: TeamMember['role'],
): TeamMember {
  return { teamId: `team:${slug}`, username, displayName, role };
}

export const notInTeam = (username: string): BraidError =>
  new BraidError('NOT_FOUND', `"${username}" is not in the team.`);
