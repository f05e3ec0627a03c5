import type { Route } from '@braid/http';
import type { AuthContext, Resources } from '../context.js';
import { publicKeySet } from '../tokens/keys.js';
import { confirmSignUp } from './confirm-sign-up.js';
import { logIn } from './log-in.js';
import { logOut } from './log-out.js';
import { readAccount } from './read-account.js';
import { recoverPassword } from './recover-password.js';
import { refreshTokens } from './refresh-tokens.js';
import { resetPassword } from './reset-password.js';
import { signUp } from './sign-up.js';

function entrance(
  url: string,
  useCase: ((context: AuthContext, input: unknown) => Promise<object>) & { input: Route<Resources>['body'] },
  status = 200,
): Route<Resources> {
  return {
    method: 'POST',
    url,
    entrance: true,
    body: useCase.input,
    async handle(context, { body }, reply) {
      const answer = await useCase(context, body);
      reply.status(status).header('cache-control', 'no-store');
      return answer;
    },
  };
}

export const accountRoutes: Route<Resources>[] = [
  entrance('/auth/signup', signUp, 201),
  entrance('/auth/confirm-signup', confirmSignUp),
  entrance('/auth/login', logIn),
  entrance('/auth/recover-password', recoverPassword),
  entrance('/auth/reset-password', resetPassword),
  entrance('/auth/refresh-token', refreshTokens),
  { method: 'GET', url: '/auth/.well-known/jwks.json', entrance: true, handle: publicKeySet },
  { method: 'GET', url: '/auth/me', handle: readAccount },
  { method: 'POST', url: '/auth/logout', handle: logOut },
];
