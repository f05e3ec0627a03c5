import type { CallInput, CallOutput } from '@braid/calls';
import type { AuthContext } from '../../context.js';
import { holderOfUser, lookUpUser } from '../users/user.js';
import { holderOfTeam, lookUpTeam, teamResource, toTeam } from './team.js';

/** A bare name is a user's if there is one, and otherwise a team's. */
export async function findHolder(
  context: AuthContext,
  { reference }: CallInput<'auth.findHolder'>,
): Promise<CallOutput<'auth.findHolder'>> {
  const user = await lookUpUser(context, reference);
  if (user) {
    const { username, displayName, email } = user;
    const _links = { self: { href: `/api/users/${username}` } };
    return { holder: holderOfUser(user), profile: { id: username, username, displayName, email, _links } };
  }
  const team = await lookUpTeam(context, reference);
  return team && { holder: holderOfTeam(team), profile: teamResource.present(toTeam(team)) };
}
