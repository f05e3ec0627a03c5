import { halPage, type Route } from '@braid/http';
import type { Resources } from '../context.js';
import { createUser } from './create-user.js';
import { deleteUser } from './delete-user.js';
import { getUser, listUsers } from './read-users.js';
import { setGrant } from './set-grant.js';
import { updateUser } from './update-user.js';
import type { User } from './user.js';

const hrefOf = ({ username }: User): string => `/api/users/${username}`;
const toHal = (user: User): object => ({ _links: { self: { href: hrefOf(user) } }, ...user });

export const userRoutes: Route<Resources>[] = [
  { method: 'GET', url: '/api/me', handle: async (context) => toHal(await getUser(context, 'me')) },
  {
    method: 'GET',
    url: '/api/users',
    query: listUsers.input,
    async handle(context, { query }) {
      const page = await listUsers(context, query);
      return halPage('/api/users', 'inf:user', { ...page, items: page.items.map(toHal) }, query);
    },
  },
  {
    method: 'POST',
    url: '/api/users',
    body: createUser.input,
    async handle(context, { body }, reply) {
      const user = await createUser(context, body);
      reply.status(201).header('location', hrefOf(user));
      return toHal(user);
    },
  },
  {
    method: 'GET',
    url: '/api/users/:username',
    handle: async (context, { params }) => toHal(await getUser(context, params.username)),
  },
  {
    method: 'PUT',
    url: '/api/users/:username',
    body: updateUser.input,
    handle: async (context, { params, body }) => toHal(await updateUser(context, params.username, body)),
  },
  {
    method: 'DELETE',
    url: '/api/users/:username',
    query: deleteUser.input,
    async handle(context, { params, query }, reply) {
      await deleteUser(context, params.username, query);
      reply.status(204);
    },
  },
  {
    method: 'PUT',
    url: '/api/users/:username/grants/:environment',
    body: setGrant.input,
    handle: async (context, { params, body }) =>
      toHal(await setGrant(context, params.username, params.environment, body)),
  },
  {
    method: 'DELETE',
    url: '/api/users/:username/grants/:environment',
    async handle(context, { params }, reply) {
      await setGrant(context, params.username, params.environment, { access: null });
      reply.status(204);
    },
  },
];
