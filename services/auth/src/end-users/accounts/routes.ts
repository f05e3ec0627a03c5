import { route } from '@braid/http';
import { NO_STORE } from '../../core/secrets.js';
import { confirmSignUp } from './confirm-sign-up.js';
import { logIn } from './log-in.js';
import { logOut } from './log-out.js';
import { readAccount } from './read-account.js';
import { readKeySet } from './read-key-set.js';
import { recoverPassword } from './recover-password.js';
import { refreshTokens } from './refresh-tokens.js';
import { resetPassword } from './reset-password.js';
import { signUp } from './sign-up.js';

const entrance = { entrance: true, headers: NO_STORE };

export const accountRoutes = [
  route('POST', '/auth/signup', signUp, { ...entrance, status: 201 }),
  route('POST', '/auth/confirm-signup', confirmSignUp, entrance),
  route('POST', '/auth/login', logIn, entrance),
  route('POST', '/auth/recover-password', recoverPassword, entrance),
  route('POST', '/auth/reset-password', resetPassword, entrance),
  route('POST', '/auth/refresh-token', refreshTokens, entrance),
  route('GET', '/auth/.well-known/jwks.json', readKeySet, { entrance: true }),
  route('GET', '/auth/me', readAccount),
  route('POST', '/auth/logout', logOut),
];
