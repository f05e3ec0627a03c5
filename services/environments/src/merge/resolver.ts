import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { EnvironmentsContext } from '../context.js';
import { outcomeOf } from '../outcome.js';
import { diffEnvironments } from './diff-environments.js';
import { mergeEnvironments } from './merge-environments.js';
import { migrationHistory } from './migration-history.js';
import {
  EnvironmentDiff,
  EnvironmentDiffInput,
  MergeEnvironmentInput,
  MergeResult,
  Migration,
} from './types.js';

@Resolver()
export class MergeResolver {
  @Query(() => EnvironmentDiff)
  environmentDiff(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => EnvironmentDiffInput) input: EnvironmentDiffInput,
  ): Promise<EnvironmentDiff> {
    return diffEnvironments(context, input);
  }

  @Query(() => [Migration], { description: 'Newest first.' })
  migrationHistory(
    @Ctx() context: EnvironmentsContext,
    @Arg('projectId', () => String) projectId: string,
    @Arg('environmentName', () => String, { nullable: true }) environmentName?: string | null,
  ): Promise<Migration[]> {
    return migrationHistory(context, projectId, environmentName);
  }

  @Mutation(() => MergeResult)
  async mergeEnvironments(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => MergeEnvironmentInput) input: MergeEnvironmentInput,
  ): Promise<MergeResult> {
    return { changesApplied: 0, ...(await outcomeOf(mergeEnvironments(context, input))) };
  }
}
