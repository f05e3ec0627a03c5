import { asJson, mutation, query } from '@braid/subgraph';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { succeeded } from '../../core/auth-result.js';
import { KeySet } from '../../core/signing-keys.js';
import { confirmSignUp } from './confirm-sign-up.js';
import { logIn } from './log-in.js';
import { logOut } from './log-out.js';
import { readAccount } from './read-account.js';
import { readKeySet } from './read-key-set.js';
import { recoverPassword } from './recover-password.js';
import { refreshTokens } from './refresh-tokens.js';
import { resetPassword } from './reset-password.js';
import { signUp } from './sign-up.js';

const AuthSignupResult = signUp.output
  .extend({ success: z.boolean().describe('Always true: a failure is an error with a code.') })
  .meta({ title: 'AuthSignupResult', description: 'The account that a sign-up has made.' });

export const accountResolvers = [
  query('authMe', readAccount),
  query('authKeySet', readKeySet),
  query('authJwks', readKeySet, {
    result: presenter(asJson(KeySet), (keys) => keys),
    deprecated: 'Use `authKeySet`, which is typed.',
  }),
  mutation('authSignup', signUp, {
    inputType: 'AuthSignupInput',
    result: presenter(AuthSignupResult, (made) => ({ ...made, success: true })),
  }),
  mutation('authConfirmSignup', confirmSignUp, { inputType: 'AuthConfirmSignupInput' }),
  mutation('authLogin', logIn, { inputType: 'AuthLoginInput' }),
  mutation('authRecoverPassword', recoverPassword, {
    inputType: 'AuthRecoverPasswordInput',
    result: succeeded,
  }),
  mutation('authResetPassword', resetPassword, { inputType: 'AuthResetPasswordInput', result: succeeded }),
  mutation('authRefreshToken', refreshTokens, { inputType: 'AuthRefreshTokenInput' }),
  mutation('authLogout', logOut, { result: succeeded }),
];
