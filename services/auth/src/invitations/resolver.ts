import { DateTime } from '@braid/subgraph';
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
import { PagingArgs } from '../paging-args.js';
import { acceptInvitation } from './accept-invitation.js';
import { invite, listInvitations, revokeInvitation } from './invitations.js';

@ObjectType('Invitation')
class Invitation {
  @Field(() => ID) id!: string;
  @Field(() => String) email!: string;
  @Field(() => String) role!: string;
  @Field(() => String) invitedBy!: string;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) expiresAt!: Date;
}

@ObjectType('InvitationPage')
class InvitationPage {
  @Field(() => [Invitation]) items!: Invitation[];
  @Field(() => Int) total!: number;
}

@ObjectType('AcceptedInvitation')
class AcceptedInvitation {
  @Field(() => String) username!: string;
  @Field(() => ID) projectId!: string;
}

@InputType('InviteMemberInput')
class InviteMemberInput {
  @Field(() => String) email!: string;
  @Field(() => String, { nullable: true, description: 'member or admin.' }) role?: string;
}

@InputType('AcceptInvitationInput')
class AcceptInvitationInput {
  @Field(() => String) token!: string;
  @Field(() => String) username!: string;
  @Field(() => String) password!: string;
  @Field(() => String, { nullable: true }) displayName?: string;
}

@Resolver()
export class InvitationResolver {
  @Query(() => InvitationPage)
  invitations(
    @Ctx() context: AuthContext,
    @Args(() => PagingArgs) page: PagingArgs,
  ): Promise<InvitationPage> {
    return listInvitations(context, page);
  }

  @Mutation(() => Invitation)
  inviteMember(
    @Ctx() context: AuthContext,
    @Arg('input', () => InviteMemberInput) input: InviteMemberInput,
  ): Promise<Invitation> {
    return invite(context, input);
  }

  @Mutation(() => AcceptedInvitation)
  acceptInvitation(
    @Ctx() context: AuthContext,
    @Arg('input', () => AcceptInvitationInput) input: AcceptInvitationInput,
  ): Promise<AcceptedInvitation> {
    return acceptInvitation(context, input);
  }

  @Mutation(() => Boolean)
  async revokeInvitation(@Ctx() context: AuthContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await revokeInvitation(context, id);
    return true;
  }
}
