import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { TeamRole } from '../users/roles.js';
import { openMember, openUser } from '../users/user.js';
import { memberOfTeam, notInTeam, TeamMember, toTeamMember } from './team-member.js';
import { manageTeam } from './team.js';

export const setTeamMember = useCase({
  description: 'Adds a member to a team, or changes their role in it.',
  allow: requireMember,
  input: memberOfTeam.extend({ role: TeamRole.default('member') }),
  output: TeamMember,
  async run(context, { id, username, role }) {
    const team = await manageTeam(context, id);
    const user = await openMember(context, username);
    const member = toTeamMember(team, user, role);
    await changeAccess(context, [user.id], async (transaction) => {
      const key = { teamId: team.id, userId: user.id };
      await transaction.membership.upsert({
        where: { teamId_userId: key },
        create: { ...key, role },
        update: { role },
      });
      await record(transaction, context.caller, 'teamMemberSet', member.teamId, {
        details: { username: user.username, role },
      });
    });
    return member;
  },
});

export const removeTeamMember = useCase({
  description: 'Takes a member out of a team.',
  allow: requireMember,
  input: memberOfTeam,
  output: z.void(),
  async run(context, { id, username }) {
    const team = await manageTeam(context, id);
    const user = await openUser(context, username);
    await changeAccess(context, [user.id], async (transaction) => {
      const { count } = await transaction.membership.deleteMany({
        where: { teamId: team.id, userId: user.id },
      });
      if (count === 0) throw notInTeam(user.username);
      await record(transaction, context.caller, 'teamMemberRemoved', `team:${team.slug}`, {
        details: { username: user.username },
      });
    });
  },
});
