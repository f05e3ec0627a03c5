import { Field, ObjectType } from 'type-graphql';

@ObjectType('AuthResult')
export class AuthResult {
  @Field(() => Boolean) success!: boolean;
  @Field(() => String) message!: string;
}

export function succeeded<Reply extends { message: string }>(reply: Reply): Reply & AuthResult {
  return { ...reply, success: true };
}
