import { DateTime, JsonValue } from '@braid/subgraph';
import {
  Arg,
  Args,
  ArgsType,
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
import type { DatasetsContext } from '../context.js';
import {
  createJob,
  deleteJob,
  getJob,
  listJobs,
  listJobsOfQuery,
  listJobTemplates,
  listRuns,
  updateJob,
} from './manage.js';
import { runJobNow } from './runner.js';

@ObjectType('Job')
class Job {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => String) ownerId!: string;
  @Field(() => Boolean) enabled!: boolean;
  @Field(() => JsonValue, { nullable: true }) schedule!: unknown;
  @Field(() => JsonValue) datasets!: unknown;
  @Field(() => JsonValue, { description: 'Without their passwords, keys and secrets.' }) actions!: unknown;
  @Field(() => DateTime, { nullable: true }) nextRun!: Date | null;
  @Field(() => DateTime, { nullable: true }) lastRun!: Date | null;
  @Field(() => String, { nullable: true }) lastRunStatus!: string | null;
}

@ObjectType('JobRun')
class JobRun {
  @Field(() => ID) id!: string;
  @Field(() => String, { description: 'schedule or manual.' }) trigger!: string;
  @Field(() => String, { description: 'queued, running, completed or failed.' }) status!: string;
  @Field(() => String, { nullable: true }) error!: string | null;
  @Field(() => [String]) steps!: string[];
  @Field(() => DateTime, { nullable: true }) startedAt!: Date | null;
  @Field(() => DateTime, { nullable: true }) finishedAt!: Date | null;
}

@InputType('JobInput')
class JobInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) description?: string;
  @Field(() => Boolean, { nullable: true }) enabled?: boolean;
  @Field(() => JsonValue, { nullable: true }) schedule?: unknown;
  @Field(() => JsonValue, { nullable: true }) datasets?: unknown;
  @Field(() => JsonValue, { nullable: true }) actions?: unknown;
}

@ArgsType()
class JobPaging {
  @Field(() => Int, { nullable: true }) limit?: number;
  @Field(() => Int, { nullable: true }) start?: number;
}

@Resolver()
export class JobResolver {
  @Query(() => [Job])
  async jobs(@Ctx() context: DatasetsContext, @Args(() => JobPaging) paging: JobPaging): Promise<Job[]> {
    return (await listJobs(context, paging)).items;
  }

  @Query(() => Job)
  job(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<Job> {
    return getJob(context, id);
  }

  @Query(() => [JobRun], { description: 'The newest first.' })
  async jobRuns(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Args(() => JobPaging) paging: JobPaging,
  ): Promise<JobRun[]> {
    return (await listRuns(context, id, paging)).items;
  }

  @Query(() => [Job])
  queryJobs(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<Job[]> {
    return listJobsOfQuery(context, id);
  }

  @Query(() => [JsonValue])
  queryJobTemplates(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object[]> {
    return listJobTemplates(context, id);
  }

  @Mutation(() => Job)
  createJob(@Ctx() context: DatasetsContext, @Arg('input', () => JobInput) input: JobInput): Promise<Job> {
    return createJob(context, input);
  }

  @Mutation(() => Job)
  updateJob(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => JobInput) input: JobInput,
  ): Promise<Job> {
    return updateJob(context, id, input);
  }

  @Mutation(() => Boolean)
  async deleteJob(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await deleteJob(context, id);
    return true;
  }

  @Mutation(() => JobRun, { description: 'Waits up to 30 seconds for the run to end.' })
  runJob(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<JobRun> {
    return runJobNow(context, id);
  }
}
