import { requireMember } from '@braid/access';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { Project } from '../../members/projects/project.js';
import { getProject } from '../../members/projects/read-projects.js';
import { getUser } from '../../members/users/read-users.js';
import { ProjectRole } from '../../members/users/roles.js';
import { User } from '../../members/users/user.js';

export const describeAccount = useCase({
  description: 'The calling member, with their project and session.',
  allow: requireMember,
  input: z.object({}),
  output: z.object({
    user: User,
    memberships: z.array(z.object({ tenant: Project, tenantId: id, role: ProjectRole })),
    session: z.object({ id, expiresAt: z.date() }).nullable(),
  }),
  async run(context) {
    const { caller } = context;
    const [user, tenant] = await Promise.all([
      getUser(context, { username: 'me' }),
      getProject(context, { id: caller.project.id }),
    ]);
    const session =
      caller.kind === 'member' && caller.sessionId
        ? { id: caller.sessionId, expiresAt: new Date(caller.expiresAt ?? 0) }
        : null;
    return { user, memberships: [{ tenant, tenantId: tenant.id, role: user.role }], session };
  },
});
