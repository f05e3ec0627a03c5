import { ADMIN_USER, DEFAULT_ENVIRONMENT, requireSystem } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import type { AuthContext } from '../../context.js';
import { toRealm } from '../../end-users/realms/realm.js';
import { asMember } from './identify.js';

type Question = CallInput<'auth.describeUser'>;
type Answer = CallOutput<'auth.describeUser'>;

/** A user's rights and profile as they are now. Null once the user, or the session that is named, has ended. */
export async function describeUser(context: AuthContext, question: Question): Promise<Answer> {
  const { caller, prisma } = context;
  requireSystem(caller);
  const { projectId, userId, sessionId } = question;
  const [tenant, user] = await Promise.all([
    prisma.project.findUnique({ where: { id: projectId }, select: { id: true, slug: true, name: true } }),
    prisma.user.findFirst({
      where: {
        id: userId,
        enabled: true,
        ...(userId !== ADMIN_USER.id && { projectId }),
        ...(sessionId && { sessions: { some: { id: sessionId, expiresAt: { gt: new Date() } } } }),
      },
    }),
  ]);
  if (!tenant) return null;
  if (!user) return describeEndUser(context, question, tenant);

  const project = { id: tenant.id, slug: tenant.slug };
  const identity =
    userId === ADMIN_USER.id
      ? { kind: 'admin' as const, user: ADMIN_USER, project }
      : (await asMember(context, userId, project, [], { sessionId })).identity;
  const { username, displayName, email } = user;
  return {
    caller: { ...identity, environment: DEFAULT_ENVIRONMENT },
    profile: { username, displayName, email, custom: user.custom as Record<string, unknown> },
    tenant,
  };
}

async function describeEndUser(
  { prisma }: AuthContext,
  { projectId, userId, sessionId }: Question,
  tenant: NonNullable<Answer>['tenant'],
): Promise<Answer> {
  if (!sessionId) return null;
  const login = await prisma.login.findFirst({
    where: {
      id: sessionId,
      expiresAt: { gt: new Date() },
      user: { id: userId, enabled: true, realm: { projectId } },
    },
    include: { user: { include: { roles: true, realm: { include: { project: true, roles: true } } } } },
  });
  if (!login || !toRealm(login.user.realm).settings.enabled) return null;
  const { id, email, firstName, lastName, roles, realm } = login.user;
  const displayName = [firstName, lastName].filter(Boolean).join(' ') || email;
  return {
    caller: {
      kind: 'endUser',
      project: { id: tenant.id, slug: tenant.slug },
      environment: realm.environmentName,
      user: { id, email, roles: roles.map(({ name }) => name) },
      sessionId,
      expiresAt: login.expiresAt.getTime(),
    },
    profile: { username: email, displayName, email, custom: {} },
    tenant,
  };
}
