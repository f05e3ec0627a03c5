import { DateTime } from '@braid/subgraph';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
} from 'type-graphql';
import { AuthUser } from '../accounts/types.js';
import type { AuthContext } from '../context.js';
import { PlaceInput } from '../realms/place-input.js';
import { AuthResult, succeeded } from '../result.js';
import { createEndUser } from './create-end-user.js';
import { forceLogoutAll } from './force-logout-all.js';
import { listEndUsers } from './list-end-users.js';
import { deleteEndUser, forceLogout, resendVerification, setRoles, toggleStatus } from './manage-end-user.js';

@ObjectType('AuthCredential')
class AuthCredential extends AuthUser {
  @Field(() => String, { description: 'active, unverified, locked or disabled.' }) status!: string;
  @Field(() => DateTime, { nullable: true }) lockedUntil?: Date;
  @Field(() => DateTime, { nullable: true }) lastLoginAt!: Date | null;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('AuthCredentialPage')
class AuthCredentialPage {
  @Field(() => [AuthCredential]) items!: AuthCredential[];
  @Field(() => Int) total!: number;
}

@ArgsType()
class CredentialSearch extends PlaceInput {
  @Field(() => String, { nullable: true }) q?: string;
  @Field(() => Int, { nullable: true }) limit?: number;
  @Field(() => Int, { nullable: true }) start?: number;
}

@InputType('AdminUserInput', { description: 'Names an end user by id or by address.' })
class UserInput extends PlaceInput {
  @Field(() => ID, { nullable: true }) userId?: string;
  @Field(() => String, { nullable: true }) email?: string;
}

@InputType('AdminToggleUserStatusInput')
class ToggleInput extends UserInput {
  @Field(() => Boolean, {
    nullable: true,
    description: 'Left out, the status flips. True also lifts a lock.',
  })
  enabled?: boolean;
}

@InputType('AdminSetUserRolesInput')
class RolesInput extends UserInput {
  @Field(() => [String]) roles!: string[];
}

@InputType('AdminCreateUserInput')
class CreateInput extends PlaceInput {
  @Field(() => String) email!: string;
  @Field(() => String) password!: string;
  @Field(() => String, { nullable: true }) firstName?: string;
  @Field(() => String, { nullable: true }) lastName?: string;
  @Field(() => [String], { nullable: true, description: 'Left out, the default roles.' }) roles?: string[];
}

@Resolver()
export class EndUserResolver {
  @Query(() => AuthCredentialPage, { description: "An environment's end users, by address." })
  adminListCredentials(
    @Ctx() context: AuthContext,
    @Args(() => CredentialSearch) search: CredentialSearch,
  ): Promise<AuthCredentialPage> {
    return listEndUsers(context, search);
  }

  @Mutation(() => AuthUser, { description: 'Creates an end user who is verified already.' })
  adminCreateUser(
    @Ctx() context: AuthContext,
    @Arg('input', () => CreateInput) input: CreateInput,
  ): Promise<AuthUser> {
    return createEndUser(context, input);
  }

  @Mutation(() => AuthResult)
  adminResendVerification(
    @Ctx() context: AuthContext,
    @Arg('input', () => UserInput) input: UserInput,
  ): Promise<AuthResult> {
    return resendVerification(context, input).then(succeeded);
  }

  @Mutation(() => AuthResult)
  adminForceLogout(
    @Ctx() context: AuthContext,
    @Arg('input', () => UserInput) input: UserInput,
  ): Promise<AuthResult> {
    return forceLogout(context, input).then(succeeded);
  }

  @Mutation(() => AuthResult)
  adminForceLogoutAll(
    @Ctx() context: AuthContext,
    @Arg('input', () => PlaceInput, { nullable: true }) input?: PlaceInput | null,
  ): Promise<AuthResult> {
    return forceLogoutAll(context, input ?? {}).then(succeeded);
  }

  @Mutation(() => AuthResult)
  adminToggleUserStatus(
    @Ctx() context: AuthContext,
    @Arg('input', () => ToggleInput) input: ToggleInput,
  ): Promise<AuthResult> {
    return toggleStatus(context, input).then(succeeded);
  }

  @Mutation(() => AuthResult)
  adminSetUserRoles(
    @Ctx() context: AuthContext,
    @Arg('input', () => RolesInput) input: RolesInput,
  ): Promise<AuthResult> {
    return setRoles(context, input).then(succeeded);
  }

  @Mutation(() => AuthResult)
  adminDeleteUser(
    @Ctx() context: AuthContext,
    @Arg('input', () => UserInput) input: UserInput,
  ): Promise<AuthResult> {
    return deleteEndUser(context, input).then(succeeded);
  }
}
