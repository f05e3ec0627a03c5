import { Field, ID, InputType, ObjectType } from 'type-graphql';

@ObjectType('AuthUser')
export class AuthUser {
  @Field(() => ID) id!: string;
  @Field(() => String) email!: string;
  @Field(() => String, { nullable: true }) firstName!: string | null;
  @Field(() => String, { nullable: true }) lastName!: string | null;
  @Field(() => [String]) roles!: string[];
}

@ObjectType('AuthTokens')
export class AuthTokens {
  @Field(() => String) accessToken!: string;
  @Field(() => String) refreshToken!: string;
}

@ObjectType('AuthLoginResult')
export class AuthLoginResult extends AuthTokens {
  @Field(() => AuthUser) user!: AuthUser;
}

@ObjectType('AuthSignupResult')
export class AuthSignupResult {
  @Field(() => Boolean) success!: boolean;
  @Field(() => String) message!: string;
  @Field(() => ID) userId!: string;
}

@InputType('AuthRecoverPasswordInput')
export class EmailInput {
  @Field(() => String) email!: string;
}

@InputType('AuthLoginInput')
export class LoginInput extends EmailInput {
  @Field(() => String) password!: string;
}

@InputType('AuthSignupInput')
export class SignupInput extends LoginInput {
  @Field(() => String, { nullable: true }) firstName?: string;
  @Field(() => String, { nullable: true }) lastName?: string;
  @Field(() => String, { nullable: true, description: 'The id or name of a self-assignable role.' })
  roleId?: string;
}

@InputType('AuthConfirmSignupInput')
export class CodeInput extends EmailInput {
  @Field(() => String) code!: string;
}

@InputType('AuthResetPasswordInput')
export class ResetInput extends CodeInput {
  @Field(() => String) newPassword!: string;
}

@InputType('AuthRefreshTokenInput')
export class RefreshInput {
  @Field(() => String) refreshToken!: string;
}
