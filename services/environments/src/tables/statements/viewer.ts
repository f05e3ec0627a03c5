import { type Caller, type EnvironmentAccess, requireClient, requireEnvironmentAccess } from '@braid/access';
import type { Variables } from '@braid/criteria';

/** A caller, as policies see them. */
export interface Viewer {
  /** Null for those who build the project, whom no policy binds. */
  roles: readonly string[] | null;
  variables: Variables;
  isAnonymous: boolean;
}

export const ANONYMOUS_ROLE = 'anonymous';
const BUILDER: Viewer = { roles: null, variables: {}, isAnonymous: false };

/** Each variable that a policy may use, with a value of its type. */
export const SAMPLE_VARIABLES: Variables = {
  '$user.id': 'ffffffff-ffff-4fff-bfff-ffffffffffff',
  '$user.email': 'name@example.com',
  '$user.username': 'name@example.com',
  '$user.roles': [],
  '$tenant.id': 'ffffffff-ffff-4fff-bfff-ffffffffffff',
};

/** Refuses a member who lacks the access to the environment. */
export function viewerOf(caller: Caller, access: EnvironmentAccess): Viewer {
  const client = requireClient(caller);
  if (client.kind === 'anonymous')
    return { roles: [ANONYMOUS_ROLE], variables: { '$tenant.id': client.project.id }, isAnonymous: true };
  if (client.kind !== 'endUser') {
    requireEnvironmentAccess(client, client.environment, access);
    return BUILDER;
  }
  const { id, email, roles } = client.user;
  return {
    roles: ['authenticated', ...roles],
    variables: {
      '$user.id': id,
      '$user.email': email,
      '$user.username': email,
      '$user.roles': roles,
      '$tenant.id': client.project.id,
    },
    isAnonymous: false,
  };
}
