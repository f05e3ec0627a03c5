import { JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { AuthResult, succeeded } from '../result.js';
import { publicKeySet } from '../tokens/keys.js';
import { confirmSignUp } from './confirm-sign-up.js';
import { logIn } from './log-in.js';
import { logOut } from './log-out.js';
import { readAccount } from './read-account.js';
import { recoverPassword } from './recover-password.js';
import { refreshTokens } from './refresh-tokens.js';
import { resetPassword } from './reset-password.js';
import { signUp } from './sign-up.js';
import {
  AuthLoginResult,
  AuthSignupResult,
  AuthTokens,
  AuthUser,
  CodeInput,
  EmailInput,
  LoginInput,
  RefreshInput,
  ResetInput,
  SignupInput,
} from './types.js';

@Resolver()
export class AccountResolver {
  @Query(() => AuthUser, { description: 'The end user that the token belongs to.' })
  authMe(@Ctx() context: AuthContext): Promise<AuthUser> {
    return readAccount(context);
  }

  @Query(() => JsonValue, { description: 'The public keys that verify access tokens.' })
  authJwks(@Ctx() context: AuthContext): Promise<object> {
    return publicKeySet(context);
  }

  @Mutation(() => AuthSignupResult)
  authSignup(
    @Ctx() context: AuthContext,
    @Arg('input', () => SignupInput) input: SignupInput,
  ): Promise<AuthSignupResult> {
    return signUp(context, input).then(succeeded);
  }

  @Mutation(() => AuthLoginResult)
  authConfirmSignup(
    @Ctx() context: AuthContext,
    @Arg('input', () => CodeInput) input: CodeInput,
  ): Promise<AuthLoginResult> {
    return confirmSignUp(context, input);
  }

  @Mutation(() => AuthLoginResult)
  authLogin(
    @Ctx() context: AuthContext,
    @Arg('input', () => LoginInput) input: LoginInput,
  ): Promise<AuthLoginResult> {
    return logIn(context, input);
  }

  @Mutation(() => AuthResult)
  authRecoverPassword(
    @Ctx() context: AuthContext,
    @Arg('input', () => EmailInput) input: EmailInput,
  ): Promise<AuthResult> {
    return recoverPassword(context, input).then(succeeded);
  }

  @Mutation(() => AuthResult)
  authResetPassword(
    @Ctx() context: AuthContext,
    @Arg('input', () => ResetInput) input: ResetInput,
  ): Promise<AuthResult> {
    return resetPassword(context, input).then(succeeded);
  }

  @Mutation(() => AuthTokens)
  authRefreshToken(
    @Ctx() context: AuthContext,
    @Arg('input', () => RefreshInput) input: RefreshInput,
  ): Promise<AuthTokens> {
    return refreshTokens(context, input);
  }

  @Mutation(() => AuthResult)
  authLogout(@Ctx() context: AuthContext): Promise<AuthResult> {
    return logOut(context).then(succeeded);
  }
}
