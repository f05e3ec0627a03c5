import { DateTime } from '@braid/subgraph';
import { Args, ArgsType, Ctx, Field, Float, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { listUsage, summarizeUsage } from './read-usage.js';

@ObjectType('UsageCounts')
class UsageCounts {
  @Field(() => Int) requests!: number;
  @Field(() => Int) errors!: number;
  @Field(() => Float) averageMs!: number;
}

@ObjectType('UsageTally')
class UsageTally extends UsageCounts {
  @Field(() => String) key!: string;
}

@ObjectType('UsageSummary')
class UsageSummary extends UsageCounts {
  @Field(() => [UsageTally]) byDay!: UsageTally[];
  @Field(() => [UsageTally]) byClient!: UsageTally[];
  @Field(() => [UsageTally]) byEndpoint!: UsageTally[];
  @Field(() => [UsageTally]) byProvider!: UsageTally[];
  @Field(() => [UsageTally]) byRepository!: UsageTally[];
}

@ObjectType('UsageEntry')
class UsageEntry {
  @Field(() => ID) clientId!: string;
  @Field(() => DateTime) time!: Date;
  @Field(() => String) environment!: string;
  @Field(() => String) endpointKey!: string;
  @Field(() => Int) status!: number;
  @Field(() => Float) durationMs!: number;
  @Field(() => String, { nullable: true }) provider!: string | null;
  @Field(() => String, { nullable: true }) repositoryId!: string | null;
}

@ObjectType('UsagePage')
class UsagePage {
  @Field(() => [UsageEntry]) items!: UsageEntry[];
  @Field(() => Int) total!: number;
}

@ArgsType()
class PeriodArgs {
  @Field(() => DateTime, { nullable: true }) from?: Date;
  @Field(() => DateTime, { nullable: true }) to?: Date;
  @Field(() => ID, { nullable: true }) clientId?: string;
  @Field(() => Int, { nullable: true }) top?: number;
}

@ArgsType()
class LogArgs extends PeriodArgs {
  @Field(() => Int, { nullable: true }) offset?: number;
  @Field(() => String, { nullable: true }) endpointKey?: string;
  @Field(() => String, { nullable: true }) provider?: string;
  @Field(() => String, { nullable: true }) repositoryId?: string;
}

@Resolver()
export class UsageResolver {
  @Query(() => UsageSummary, { description: "Partners' requests, by default over 30 days." })
  usageSummary(@Ctx() context: AuthContext, @Args(() => PeriodArgs) args: PeriodArgs): Promise<UsageSummary> {
    return summarizeUsage(context, args);
  }

  @Query(() => UsagePage, { description: 'Newest first.' })
  usageLogs(@Ctx() context: AuthContext, @Args(() => LogArgs) args: LogArgs): Promise<UsagePage> {
    return listUsage(context, args);
  }
}
