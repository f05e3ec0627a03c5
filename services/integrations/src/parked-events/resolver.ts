import { DateTime } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { IntegrationsContext } from '../context.js';
import { listParked, replayParked } from './parked-events.js';

@ObjectType('ParkedEvent', { description: 'An event that a consumer group failed on at every attempt.' })
class ParkedEvent {
  @Field(() => ID) id!: string;
  @Field(() => String) group!: string;
  @Field(() => String) eventId!: string;
  @Field(() => String) type!: string;
  @Field(() => String) subject!: string;
  @Field(() => Int) attempts!: number;
  @Field(() => String) lastError!: string;
  @Field(() => DateTime) parkedAt!: Date;
}

@Resolver()
export class ParkedEventResolver {
  @Query(() => [ParkedEvent], { description: 'The oldest 1,000, of all projects.' })
  parkedEvents(@Ctx() context: IntegrationsContext): Promise<ParkedEvent[]> {
    return listParked(context);
  }

  @Mutation(() => Boolean, { description: 'Gives a parked event a new round of attempts.' })
  async replayParkedEvent(
    @Ctx() context: IntegrationsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<boolean> {
    await replayParked(context, id);
    return true;
  }
}
