import { Arg, Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { SearchArgs } from '../paging-args.js';
import { createUser } from './create-user.js';
import { deleteUser } from './delete-user.js';
import { getUser, listUsers } from './read-users.js';
import { setGrant } from './set-grant.js';
import { CreateUserInput, UpdateUserInput, User, UserPage } from './types.js';
import { updateUser } from './update-user.js';

@Resolver()
export class UserResolver {
  @Query(() => User, { nullable: true, description: 'The member that the credential belongs to.' })
  me(@Ctx() context: AuthContext): Promise<User> {
    return getUser(context, 'me');
  }

  @Query(() => UserPage, { description: "The project's members." })
  users(@Ctx() context: AuthContext, @Args(() => SearchArgs) search: SearchArgs): Promise<UserPage> {
    return listUsers(context, search);
  }

  @Query(() => User)
  user(@Ctx() context: AuthContext, @Arg('username', () => String) username: string): Promise<User> {
    return getUser(context, username);
  }

  @Mutation(() => User)
  createUser(
    @Ctx() context: AuthContext,
    @Arg('input', () => CreateUserInput) input: CreateUserInput,
  ): Promise<User> {
    return createUser(context, input);
  }

  @Mutation(() => User)
  updateUser(
    @Ctx() context: AuthContext,
    @Arg('username', () => String) username: string,
    @Arg('input', () => UpdateUserInput) input: UpdateUserInput,
  ): Promise<User> {
    return updateUser(context, username, input);
  }

  @Mutation(() => Boolean, {
    description:
      'Refused while the user owns anything, unless `transferTo` names an heir. Their chats are deleted.',
  })
  async deleteUser(
    @Ctx() context: AuthContext,
    @Arg('username', () => String) username: string,
    @Arg('transferTo', () => String, { nullable: true }) transferTo?: string,
    @Arg('clients', () => String, {
      nullable: true,
      description: 'What becomes of their OAuth clients: rotate or delete. With an heir, rotate by default.',
    })
    clients?: string,
  ): Promise<boolean> {
    await deleteUser(context, username, { transferTo, clients });
    return true;
  }

  @Mutation(() => User, { description: '`access` is read or write, or null for none.' })
  setEnvironmentGrant(
    @Ctx() context: AuthContext,
    @Arg('username', () => String) username: string,
    @Arg('environmentName', () => String) environmentName: string,
    @Arg('access', () => String, { nullable: true }) access?: string,
  ): Promise<User> {
    return setGrant(context, username, environmentName, { access });
  }
}
