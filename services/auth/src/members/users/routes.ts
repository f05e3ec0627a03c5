import { halPages, route } from '@braid/http';
import { createUser } from './create-user.js';
import { getUser, listUsers } from './read-users.js';
import { removeGrant, setGrant } from './set-grant.js';
import { updateUser } from './update-user.js';
import { pathOfUser, userResource } from './user.js';

export const userRoutes = [
  route('GET', '/api/me', getUser, {
    given: { username: 'me' },
    summary: 'The member that the credential belongs to.',
    reply: userResource,
  }),
  route('GET', '/api/users', listUsers, { reply: halPages('inf:user', userResource) }),
  route('POST', '/api/users', createUser, { status: 201, location: pathOfUser, reply: userResource }),
  route('GET', '/api/users/:username', getUser, { reply: userResource }),
  route('PUT', '/api/users/:username', updateUser, { reply: userResource }),
  route('PUT', '/api/users/:username/grants/:environment', setGrant, { reply: userResource }),
  route('DELETE', '/api/users/:username/grants/:environment', removeGrant),
];
