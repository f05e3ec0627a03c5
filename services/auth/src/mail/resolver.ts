import { DateTime } from '@braid/subgraph';
import { Args, ArgsType, Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { PagingArgs } from '../paging-args.js';
import { readMailbox } from './read-mailbox.js';

@ObjectType('Mail')
class Mail {
  @Field(() => String) to!: string;
  @Field(() => String) subject!: string;
  @Field(() => String) text!: string;
  @Field(() => DateTime) createdAt!: Date;
}

@ArgsType()
class MailSearch extends PagingArgs {
  @Field(() => String, { nullable: true }) to?: string;
}

@Resolver()
export class MailResolver {
  @Query(() => [Mail], { description: 'Mail that was kept because there is no SMTP server, newest first.' })
  mailbox(@Ctx() context: AuthContext, @Args(() => MailSearch) search: MailSearch): Promise<Mail[]> {
    return readMailbox(context, search);
  }
}
