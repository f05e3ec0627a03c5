import { type MemberCaller, type PartnerCaller, type Project, requireSystem } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { BraidError } from '@braid/errors';
import type { AuthContext } from '../../context.js';
import { hashSecret } from '../../core/secrets.js';
import { headerOf, verifyAccessToken } from '../../end-users/accounts/access-token.js';
import { API_KEY_PREFIX } from '../../members/api-keys/api-key.js';
import { SESSION_PREFIX } from '../../members/sessions/sign-in.js';
import { checkPassword } from '../../members/users/check-password.js';
import { ACCESS_TOKEN_TYPE, findToken, liveScopes, whyDead } from '../../partners/oauth/token.js';

type Answer = CallOutput<'auth.identify'>;

const invalid = (): BraidError => new BraidError('UNAUTHENTICATED', 'The credential is not valid.');

export async function identify(
  context: AuthContext,
  { credential, address }: CallInput<'auth.identify'>,
): Promise<Answer> {
  requireSystem(context.caller);
  if (credential.kind === 'password') {
    const { id, project } = await checkPassword(context, credential, address);
    return asMember(context, id, project, [], {});
  }
  const { token } = credential;
  if (token.startsWith(API_KEY_PREFIX)) return byApiKey(context, token);
  if (token.startsWith(SESSION_PREFIX)) return bySession(context, token);
  if (headerOf(token).typ === ACCESS_TOKEN_TYPE) return asPartner(context, token);
  if (token.includes('.')) return verifyAccessToken(context, token);
  throw invalid();
}

async function byApiKey(context: AuthContext, token: string): Promise<Answer> {
  const now = new Date();
  const [key] = await context.prisma.apiKey.updateManyAndReturn({
    where: { tokenHash: hashSecret(token), OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] },
    data: { lastUsedAt: now },
    include: { project: true },
  });
  if (!key) throw invalid();
  return asMember(context, key.userId, key.project, [key.id], { expiresAt: key.expiresAt?.getTime() });
}

async function bySession(context: AuthContext, token: string): Promise<Answer> {
  const session = await context.prisma.session.findUnique({
    where: { tokenHash: hashSecret(token), expiresAt: { gt: new Date() } },
    include: { user: { select: { project: true } } },
  });
  if (!session?.user.project) throw invalid();
  const { id, userId, expiresAt } = session;
  return asMember(context, userId, session.user.project, [id], {
    sessionId: id,
    expiresAt: expiresAt.getTime(),
  });
}

export async function asMember(
  context: AuthContext,
  userId: string,
  { id, slug }: Project,
  subjects: string[],
  credential: Pick<MemberCaller, 'sessionId' | 'expiresAt'>,
): Promise<Answer> {
  const rights = await rightsOf(context, userId);
  return {
    identity: { kind: 'member', project: { id, slug }, ...rights, ...credential },
    subjects: [...subjects, id, ...subjectsOf(rights)],
  };
}

async function asPartner(context: AuthContext, secret: string): Promise<Answer> {
  const token = await findToken(context, secret);
  const reason = token && whyDead(token);
  if (reason === 'expired') throw new BraidError('AUTH_TOKEN_EXPIRED', 'The access token has expired.');
  if (!token || reason) throw invalid();
  const { id, requestsPerMinute, allowedEvents, project } = token.client;
  const userId = token.authorization?.userId;
  const member = userId ? await rightsOf(context, userId) : undefined;
  return {
    identity: {
      kind: 'partner',
      project: { id: project.id, slug: project.slug },
      client: { id, requestsPerMinute, allowedEvents },
      tokenId: token.id,
      scopes: liveScopes(token),
      expiresAt: token.expiresAt.getTime(),
      member,
      consentId: token.consentId ?? undefined,
    },
    subjects: [token.authorizationId ?? id, token.id, id, project.id, ...(member ? subjectsOf(member) : [])],
  };
}

type Rights = NonNullable<PartnerCaller['member']>;

const subjectsOf = ({ user, teams }: Rights): string[] => [user.id, ...teams.map(({ id }) => id)];

async function rightsOf({ prisma }: AuthContext, userId: string): Promise<Rights> {
  const user = await prisma.user.findUnique({
    where: { id: userId, enabled: true },
    include: {
      memberships: { include: { team: true } },
      grants: { select: { environment: true, access: true } },
    },
  });
  if (!user) throw invalid();
  const teams = user.memberships.map(({ team: { id, slug }, role }) => ({ id, slug, role }));
  return { user: { id: user.id, username: user.username }, role: user.role, teams, grants: user.grants };
}
