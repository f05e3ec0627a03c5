import { ADMIN_USER, type Builder, type Holder, isProjectAdmin, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { halResource } from '@braid/http';
import { entity, id } from '@braid/subgraph';
import { z } from 'zod';
import type { AuthContext } from '../../context.js';
import { MAX_PASSWORD_LENGTH } from '../../core/passwords.js';
import type { Prisma } from '../../generated/client.js';
import { EnvironmentAccess, ProjectRole, TeamRole } from './roles.js';

const MAX_CUSTOM_BYTES = 16 * 1024;
/** Each means something else in a path or a natural id. */
const RESERVED = [ADMIN_USER.username, 'me', 'team'];

export const username = z
  .string()
  .trim()
  .toLowerCase()
  .regex(
    /^[a-z0-9][\w.@+-]{0,127}$/,
    'Use up to 128 letters, digits and "._@+-", starting with a letter or digit',
  )
  .refine((name) => !RESERVED.includes(name) && !isUuid(name), 'This name is reserved');
export const displayName = z.string().trim().min(1).max(200);
export const memberPassword = z.string().min(8).max(MAX_PASSWORD_LENGTH);
export const customFields = z
  .record(z.string().regex(/^[^\0]*$/), z.json())
  .refine(
    (fields) => Buffer.byteLength(JSON.stringify(fields)) <= MAX_CUSTOM_BYTES,
    'Custom fields can take up to 16 KB',
  );

export const withAccess = {
  memberships: {
    select: { role: true, team: { select: { slug: true } } },
    orderBy: { team: { slug: 'asc' } },
  },
  grants: { select: { environment: true, access: true }, orderBy: { environment: 'asc' } },
} as const;
export type StoredUser = Prisma.UserGetPayload<{ include: typeof withAccess }>;

const UserTeam = z
  .object({ id: id.describe("The team's."), role: TeamRole })
  .meta({ title: 'UserTeam', description: "A user's role in a team." });

const EnvironmentGrant = z.object({ environment: z.string(), access: EnvironmentAccess }).meta({
  title: 'EnvironmentGrant',
  description: 'What a member may do in the environment of this name, which need not exist yet.',
});

export const User = entity(
  z
    .object({
      id,
      username: z.string(),
      displayName: z.string(),
      email: z.string().nullable(),
      role: ProjectRole,
      enabled: z.boolean(),
      custom: z.unknown().nullable().describe('Custom fields. Null for all but the user and admins.'),
      teams: z.array(UserTeam),
      grants: z.array(EnvironmentGrant),
      createdAt: z.date(),
    })
    .meta({
      title: 'User',
      description: 'A member of a project, or the user `admin`, who stands for the admin key.',
    }),
);
export type User = z.output<typeof User>;

export const usernameOrId = z.string().describe('A username, an id, or `me`.');

export const pathOfUser = ({ username }: User): string => `/api/users/${username}`;
export const userResource = halResource(User, pathOfUser);

/** Custom fields are for the user and the project's admins alone. */
export function toUser(
  viewer: Builder,
  { projectId, passwordHash, samlSubject, memberships, custom, ...user }: StoredUser,
): User {
  return {
    ...user,
    custom: isProjectAdmin(viewer) || viewer.user.id === user.id ? custom : null,
    teams: memberships.map(({ team, role }) => ({ id: `team:${team.slug}`, role })),
  };
}

export function holderOfUser({ id, username }: { id: string; username: string }): Holder {
  return { kind: 'user', key: id, id: username };
}

/** The project's members, and the user `admin`, who is in every project. */
export function inProject(projectId: string): Prisma.UserWhereInput {
  return { OR: [{ projectId }, { id: ADMIN_USER.id }] };
}

/** By username, by id, or as `me`. */
export function lookUpUser({ caller, prisma }: AuthContext, reference: string): Promise<StoredUser | null> {
  const { project, user } = requireMember(caller);
  const given = parseInput(z.string().toLowerCase(), reference);
  const name = given === 'me' ? user.id : given;
  return prisma.user.findFirst({
    where: { ...inProject(project.id), ...(isUuid(name) ? { id: name } : { username: name }) },
    include: withAccess,
  });
}

export async function openUser(context: AuthContext, reference: string): Promise<StoredUser> {
  const user = await lookUpUser(context, reference);
  if (!user) throw new BraidError('NOT_FOUND', `There is no user "${reference}".`);
  return user;
}

/** As `openUser`, for changes: `admin` belongs to no one project, so none may change it. */
export async function openMember(context: AuthContext, reference: string): Promise<StoredUser> {
  const user = await openUser(context, reference);
  if (user.id === ADMIN_USER.id)
    throw new BraidError('FORBIDDEN', 'The user "admin" stands for the admin key, and cannot be changed.');
  return user;
}
