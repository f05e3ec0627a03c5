import { requireAdmin } from '@braid/access';
import { Ctx, Directive, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { findUsers } from './find-users.js';

@ObjectType('User')
@Directive('@key(fields: "id")')
class User {
  @Field(() => ID) id!: string;
  @Field(() => String) username!: string;
  @Field(() => String) displayName!: string;
}

@Resolver()
export class UserResolver {
  @Query(() => User, { nullable: true, description: 'The user that the credential belongs to.' })
  async me(@Ctx() context: AuthContext): Promise<User | undefined> {
    const [user] = await findUsers(context, [requireAdmin(context.caller).user.id]);
    return user;
  }
}
