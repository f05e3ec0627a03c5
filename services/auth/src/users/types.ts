import { DateTime, JsonValue } from '@braid/subgraph';
import { Directive, Field, ID, InputType, Int, ObjectType } from 'type-graphql';

@ObjectType('EnvironmentGrant')
class EnvironmentGrant {
  @Field(() => String) environment!: string;
  @Field(() => String, { description: 'read or write.' }) access!: string;
}

@ObjectType('UserTeam')
class UserTeam {
  @Field(() => ID) id!: string;
  @Field(() => String) role!: string;
}

@ObjectType('User')
@Directive('@key(fields: "id")')
export class User {
  @Field(() => ID) id!: string;
  @Field(() => String) username!: string;
  @Field(() => String) displayName!: string;
  @Field(() => String, { nullable: true }) email!: string | null;
  @Field(() => String, { description: 'In the project: member or admin.' }) role!: string;
  @Field(() => Boolean) enabled!: boolean;
  @Field(() => JsonValue, { nullable: true, description: 'Shown to the user and to admins.' })
  custom!: unknown;
  @Field(() => [UserTeam]) teams!: UserTeam[];
  @Field(() => [EnvironmentGrant]) grants!: EnvironmentGrant[];
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('UserPage')
export class UserPage {
  @Field(() => [User]) items!: User[];
  @Field(() => Int) total!: number;
}

@InputType('UserFields')
class UserFields {
  @Field(() => String, { nullable: true }) email?: string;
  @Field(() => String, { nullable: true }) displayName?: string;
  @Field(() => String, { nullable: true }) password?: string;
  @Field(() => JsonValue, { nullable: true }) custom?: unknown;
  @Field(() => String, { nullable: true }) role?: string;
}

@InputType('CreateUserInput')
export class CreateUserInput extends UserFields {
  @Field(() => String) username!: string;
}

@InputType('UpdateUserInput')
export class UpdateUserInput extends UserFields {
  @Field(() => String, { nullable: true }) currentPassword?: string;
  @Field(() => Boolean, { nullable: true }) enabled?: boolean;
}
