import {
  Arg,
  Args,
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
import type { AuthContext } from '../context.js';
import { AuthResult, succeeded } from '../result.js';
import { rotateKeys } from '../tokens/rotate-keys.js';
import { configureAuth } from './configure-auth.js';
import { PlaceInput } from './place-input.js';
import { readAuth } from './read-auth.js';

const optional = { nullable: true };

@ObjectType('AuthRole')
class AuthRole {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => Boolean) isDefault!: boolean;
  @Field(() => Boolean) selfAssignable!: boolean;
}

@ObjectType('ProjectAuth')
class ProjectAuth {
  @Field(() => Boolean) enabled!: boolean;
  @Field(() => Boolean) selfSignup!: boolean;
  @Field(() => Boolean) requireVerification!: boolean;
  @Field(() => [String]) allowedDomains!: string[];
  @Field(() => Int) passwordMinLength!: number;
  @Field(() => Boolean) passwordRequireUppercase!: boolean;
  @Field(() => Boolean) passwordRequireLowercase!: boolean;
  @Field(() => Boolean) passwordRequireDigit!: boolean;
  @Field(() => Boolean) passwordRequireSpecial!: boolean;
  @Field(() => Int) maxFailedLogins!: number;
  @Field(() => Int) lockoutSeconds!: number;
  @Field(() => Int) codeSeconds!: number;
  @Field(() => Int) accessTokenSeconds!: number;
  @Field(() => Int) refreshTokenSeconds!: number;
  @Field(() => Boolean) encryptTokens!: boolean;
  @Field(() => [AuthRole]) roles!: AuthRole[];
}

@InputType('AuthRoleInput')
class AuthRoleInput {
  @Field(() => String) name!: string;
  @Field(() => Boolean, { ...optional, description: 'Given to those who sign up without picking a role.' })
  isDefault?: boolean;
  @Field(() => Boolean, { ...optional, description: 'Sign-up may pick it.' }) selfAssignable?: boolean;
}

@InputType('ConfigureProjectAuthInput')
class ConfigureProjectAuthInput extends PlaceInput {
  @Field(() => Boolean, optional) enabled?: boolean;
  @Field(() => Boolean, optional) selfSignup?: boolean;
  @Field(() => Boolean, optional) requireVerification?: boolean;
  @Field(() => [String], { ...optional, description: 'Empty allows all.' }) allowedDomains?: string[];
  @Field(() => Int, optional) passwordMinLength?: number;
  @Field(() => Boolean, optional) passwordRequireUppercase?: boolean;
  @Field(() => Boolean, optional) passwordRequireLowercase?: boolean;
  @Field(() => Boolean, optional) passwordRequireDigit?: boolean;
  @Field(() => Boolean, optional) passwordRequireSpecial?: boolean;
  @Field(() => Int, { ...optional, description: '0 turns lockout off.' }) maxFailedLogins?: number;
  @Field(() => Int, optional) lockoutSeconds?: number;
  @Field(() => Int, optional) codeSeconds?: number;
  @Field(() => Int, optional) accessTokenSeconds?: number;
  @Field(() => Int, optional) refreshTokenSeconds?: number;
  @Field(() => Boolean, { ...optional, description: 'Issue access tokens as JWE.' }) encryptTokens?: boolean;
  @Field(() => [AuthRoleInput], { ...optional, description: 'The whole list.' }) roles?: AuthRoleInput[];
}

@Resolver()
export class RealmResolver {
  @Query(() => ProjectAuth, { description: "An environment's settings for end users." })
  projectAuth(@Ctx() context: AuthContext, @Args(() => PlaceInput) place: PlaceInput): Promise<ProjectAuth> {
    return readAuth(context, place);
  }

  @Mutation(() => AuthResult, { description: 'Changes the settings that are given, and leaves the others.' })
  configureProjectAuth(
    @Ctx() context: AuthContext,
    @Arg('input', () => ConfigureProjectAuthInput) input: ConfigureProjectAuthInput,
  ): Promise<AuthResult> {
    return configureAuth(context, input).then(succeeded);
  }

  @Mutation(() => AuthResult, { description: 'New tokens use new keys. Live tokens stay valid.' })
  rotateAuthKeys(
    @Ctx() context: AuthContext,
    @Arg('input', () => PlaceInput) input: PlaceInput,
  ): Promise<AuthResult> {
    return rotateKeys(context, input).then(succeeded);
  }
}
