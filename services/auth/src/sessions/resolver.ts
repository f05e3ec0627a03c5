import { DateTime } from '@braid/subgraph';
import { Arg, Ctx, Field, InputType, Mutation, ObjectType, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { signIn } from './sign-in.js';
import { signOut } from './sign-out.js';

@ObjectType('MemberSession')
class MemberSession {
  @Field(() => String) token!: string;
  @Field(() => DateTime) expiresAt!: Date;
}

@InputType('MemberLoginInput')
class MemberLoginInput {
  @Field(() => String) username!: string;
  @Field(() => String) password!: string;
}

@Resolver()
export class SessionResolver {
  @Mutation(() => MemberSession)
  memberLogin(
    @Ctx() context: AuthContext,
    @Arg('input', () => MemberLoginInput) input: MemberLoginInput,
  ): Promise<MemberSession> {
    return signIn(context, input);
  }

  @Mutation(() => Boolean)
  async memberLogout(@Ctx() context: AuthContext): Promise<boolean> {
    await signOut(context);
    return true;
  }
}
