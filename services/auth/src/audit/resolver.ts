import { DateTime, JsonValue } from '@braid/subgraph';
import { Args, ArgsType, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { PagingArgs } from '../paging-args.js';
import { searchAuditLog } from './search-audit-log.js';

@ObjectType('AuditEntry')
class AuditEntry {
  @Field(() => ID) id!: string;
  @Field(() => DateTime) time!: Date;
  @Field(() => String) action!: string;
  @Field(() => String, { description: 'admin, member, endUser, partner or anonymous.' }) actorKind!: string;
  @Field(() => ID, { nullable: true }) actorId!: string | null;
  @Field(() => String, { nullable: true, description: "A username, or an end user's address." }) actor!:
    string | null;
  @Field(() => String) target!: string;
  @Field(() => String, { nullable: true }) address!: string | null;
  @Field(() => JsonValue) details!: unknown;
}

@ObjectType('AuditPage')
class AuditPage {
  @Field(() => [AuditEntry]) items!: AuditEntry[];
  @Field(() => Int) total!: number;
}

@ArgsType()
class AuditSearch extends PagingArgs {
  @Field(() => String, { nullable: true }) action?: string;
  @Field(() => String, { nullable: true }) actor?: string;
  @Field(() => String, { nullable: true }) target?: string;
  @Field(() => DateTime, { nullable: true }) since?: Date;
  @Field(() => DateTime, { nullable: true }) until?: Date;
}

@Resolver()
export class AuditResolver {
  @Query(() => AuditPage, { description: 'Newest first.' })
  auditLog(@Ctx() context: AuthContext, @Args(() => AuditSearch) search: AuditSearch): Promise<AuditPage> {
    return searchAuditLog(context, search);
  }
}
