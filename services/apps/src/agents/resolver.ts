import { DateTime, JsonValue } from '@braid/subgraph';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  ID,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
} from 'type-graphql';
import type { AppsContext } from '../context.js';
import { given, IdArg, OptionalInt, OptionalText } from '../graphql.js';
import {
  getAgent,
  getRun,
  listAgents,
  listRuns,
  retryRun,
  triggerAgent,
  updateAgent,
} from './manage-agents.js';

const optional = { nullable: true };

@ObjectType('Agent')
class Agent {
  @Field(() => ID) id!: string;
  @Field(() => ID) appId!: string;
  @Field(() => String) name!: string;
  @Field(() => String, optional) description!: string | null;
  @Field(() => String) instructions!: string;
  @Field(() => String, optional) instructionsOverride!: string | null;
  @Field(() => String) model!: string;
  @Field(() => [String]) tools!: string[];
  @Field(() => [String]) toolkits!: string[];
  @Field(() => [String]) assistants!: string[];
  @Field(() => Boolean) webSearch!: boolean;
  @Field(() => JsonValue, { description: '`{ on, cron }`' }) triggers!: unknown;
  @Field(() => String) status!: string;
  @Field(() => DateTime, optional) nextRunAt!: Date | null;
}

@ObjectType('AgentRun')
class AgentRun {
  @Field(() => ID) id!: string;
  @Field(() => String) status!: string;
  @Field(() => JsonValue, { description: '`{ event, payload }`' }) trigger!: unknown;
  @Field(() => [JsonValue], { description: '`{ text, toolCalls, usage }`' }) steps!: unknown[];
  @Field(() => String, optional) output!: string | null;
  @Field(() => JsonValue, { description: '`{ input, output, total }`' }) tokens!: unknown;
  @Field(() => String, optional) error!: string | null;
  @Field(() => Int) attempts!: number;
  @Field(() => Boolean) deadLetter!: boolean;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime, optional) finishedAt!: Date | null;
}

@ObjectType('AgentRunPage')
class AgentRunPage {
  @Field(() => [AgentRun]) items!: AgentRun[];
  @Field(() => Int) total!: number;
}

@ArgsType()
class Place {
  @Field(() => ID) app!: string;
  @Field(() => ID, { description: 'Its UUID or name.' }) agent!: string;
}

@Resolver()
export class AgentResolver {
  @Query(() => [Agent])
  agents(@Ctx() context: AppsContext, @IdArg('app') app: string): Promise<Agent[]> {
    return listAgents(context, app);
  }

  @Query(() => Agent)
  agent(@Ctx() context: AppsContext, @Args(() => Place) place: Place): Promise<Agent> {
    return getAgent(context, place);
  }

  @Query(() => AgentRunPage)
  agentRuns(
    @Ctx() context: AppsContext,
    @Args(() => Place) place: Place,
    @OptionalText('status') status?: string,
    @Arg('deadLetter', () => Boolean, optional) deadLetter?: boolean,
    @OptionalInt('start') start?: number,
    @OptionalInt('limit') limit?: number,
  ): Promise<AgentRunPage> {
    return listRuns(context, place, given({ status, deadLetter, start, limit }));
  }

  @Query(() => AgentRun)
  agentRun(
    @Ctx() context: AppsContext,
    @Args(() => Place) place: Place,
    @IdArg() id: string,
  ): Promise<AgentRun> {
    return getRun(context, place, id);
  }

  @Mutation(() => Agent)
  updateAgent(
    @Ctx() context: AppsContext,
    @Args(() => Place) place: Place,
    @OptionalText('status') status?: string,
    @OptionalText('instructionsOverride') instructionsOverride?: string | null,
  ): Promise<Agent> {
    return updateAgent(context, place, { ...given({ status }), instructionsOverride });
  }

  @Mutation(() => AgentRun)
  triggerAgent(
    @Ctx() context: AppsContext,
    @Args(() => Place) place: Place,
    @OptionalText('event') event?: string,
    @Arg('payload', () => JsonValue, optional) payload?: unknown,
  ): Promise<AgentRun> {
    return triggerAgent(context, place, given({ event, payload }));
  }

  @Mutation(() => AgentRun)
  retryAgentRun(
    @Ctx() context: AppsContext,
    @Args(() => Place) place: Place,
    @IdArg() id: string,
  ): Promise<AgentRun> {
    return retryRun(context, place, id);
  }
}
