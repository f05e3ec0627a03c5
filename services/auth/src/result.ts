import { Field, ObjectType } from 'type-graphql';

@ObjectType('AuthResult')
export class AuthResult {
  @Field(() => Boolean) success!: boolean;
  @Field(() => String) message!: string;
  @Field(() => [String], { nullable: true, description: 'From `grantOperationBundle`.' }) warnings?: string[];
}

export function succeeded<Reply extends { message: string }>(reply: Reply): Reply & AuthResult {
  return { ...reply, success: true };
}
