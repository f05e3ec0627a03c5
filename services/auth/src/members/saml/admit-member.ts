import { randomUUID } from 'node:crypto';
import { teamRoles } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { Profile } from '@node-saml/node-saml';
import type { AuthContext, Transaction } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { email as emailAddress } from '../../core/email.js';
import type { User } from '../../generated/client.js';
import { insertUser } from '../users/create-user.js';
import { displayName, username } from '../users/user.js';
import type { ServiceProvider } from './service-provider.js';

const TRANSIENT = 'urn:oasis:names:tc:SAML:2.0:nameid-format:transient';

function valuesOf({ attributes }: Profile, name: string): string[] {
  const found: unknown = new Map(Object.entries(attributes ?? {})).get(name);
  return [found].flat().filter((value) => typeof value === 'string');
}

/** Finds or makes the member, and sets their place in each team that a group is mapped to. */
export async function admitMember(
  context: AuthContext,
  provider: ServiceProvider,
  profile: Profile,
): Promise<User> {
  const { projectId, settings } = provider;
  const email = emailAddress.safeParse(valuesOf(profile, settings.emailAttribute)[0] ?? profile.nameID).data;
  // A transient NameID is new at each login.
  const samlSubject = profile.nameIDFormat === TRANSIENT ? email : profile.nameID;
  if (!samlSubject)
    throw new BraidError(
      'UNAUTHENTICATED',
      'The identity provider sent neither a lasting NameID nor an email.',
    );

  const known = await findMember(context, provider, samlSubject, email);
  if (known?.enabled === false) throw new BraidError('FORBIDDEN', 'An admin has disabled this account.');
  const id = known?.id ?? randomUUID();
  return changeAccess(context, [id], async (transaction) => {
    const user = known
      ? await transaction.user.update({ where: { id }, data: { samlSubject } })
      : await insertUser(transaction, {
          id,
          projectId,
          samlSubject,
          email,
          username: username.safeParse(email ?? samlSubject).data ?? `sso-${id.slice(0, 8)}`,
          displayName: displayName.safeParse(valuesOf(profile, settings.nameAttribute)[0]).data,
        });
    if (!known)
      await record(transaction, context.caller, 'userCreated', user.username, {
        projectId,
        details: { by: 'saml' },
      });
    await placeInTeams(transaction, provider, id, valuesOf(profile, settings.groupsAttribute));
    return user;
  });
}

async function findMember(
  { prisma }: AuthContext,
  { projectId, settings }: ServiceProvider,
  samlSubject: string,
  email: string | undefined,
): Promise<User | null> {
  const linked = await prisma.user.findFirst({ where: { projectId, samlSubject } });
  const namesake = !linked && email && (await prisma.user.findFirst({ where: { projectId, email } }));
  if (!namesake) return linked;
  if (settings.linkByEmail && namesake.samlSubject === null) return namesake;
  throw new BraidError(
    'CONFLICT',
    'A member already has this email address. An admin can turn on linkByEmail.',
  );
}

/** Teams that no group is mapped to are left as they are. Of several roles, the highest counts. */
async function placeInTeams(
  transaction: Transaction,
  { projectId, settings: { groupMappings } }: ServiceProvider,
  userId: string,
  groups: string[],
): Promise<void> {
  const teams = await transaction.team.findMany({
    where: { projectId, slug: { in: groupMappings.map(({ team }) => team) } },
  });
  await transaction.membership.deleteMany({ where: { userId, teamId: { in: teams.map(({ id }) => id) } } });
  const data = teams.flatMap(({ id: teamId, slug }) => {
    const earned = groupMappings.filter(({ group, team }) => team === slug && groups.includes(group));
    const role = teamRoles.findLast((each) => earned.some((mapping) => mapping.role === each));
    return role ? [{ teamId, userId, role }] : [];
  });
  await transaction.membership.createMany({ data, skipDuplicates: true });
}
