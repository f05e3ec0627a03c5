import { type EndUserCaller, requireMember } from '@braid/access';
import { asId, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import type { StoredApp } from '../../stores/records.js';
import { roleIds } from './links.js';

const environment = z.string().min(1);
const fields = {
  endUserRole: z.string().min(1).optional().describe('Only those who have this role.'),
  endUserId: asId(z.uuid()).optional().describe('Only this one.'),
};
const description = 'End users of an environment who may open an app, and the roles that they get in it.';

export const AppAudience = z
  .object({ environment, ...fields, roles: z.array(z.string()) })
  .meta({ title: 'AppAudience', description });
type Audience = z.output<typeof AppAudience>;

const newAudience = z
  .strictObject({ environment: environment.default('master'), ...fields, roles: roleIds })
  .describe(description);

export const allAudiencesOf = (app: StoredApp): Audience[] => app.audiences as Audience[];

export const listAudiences = useCase({
  description: 'The end users who may open an app.',
  allow: requireMember,
  input: z.object({ id: appId }),
  output: z.array(AppAudience),
  run: async (context, { id }) => allAudiencesOf(await findApp(context, id, 'share')),
});

export const setAudiences = useCase({
  description: 'Replaces the list of end users who may open an app.',
  allow: requireMember,
  input: z.object({
    id: appId,
    audiences: z.array(inGraphQL(newAudience, { inputType: 'AppAudienceInput' })).max(1000),
  }),
  output: z.array(AppAudience),
  async run(context, { id: reference, audiences }) {
    const { id } = await findApp(context, reference, 'share');
    await context.prisma.app.update({ where: { id }, data: { audiences } });
    context.caches.forgetViews();
    return audiences;
  },
});

export function audiencesOf(app: StoredApp, caller: EndUserCaller): Audience[] {
  const { user } = caller;
  return allAudiencesOf(app).filter(
    (each) =>
      each.environment === caller.environment &&
      (each.endUserId ?? user.id) === user.id &&
      (!each.endUserRole || user.roles.includes(each.endUserRole)),
  );
}
