import { JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { DatasetsContext } from '../context.js';
import { deleteFilter, listFilters, saveFilter } from './filters.js';

@ObjectType('DatasetFilter')
class DatasetFilter {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => JsonValue) criteria!: unknown;
  @Field(() => [String]) fields!: string[];
  @Field(() => Boolean) public!: boolean;
  @Field(() => String) ownerId!: string;
}

@InputType('DatasetFilterInput')
class DatasetFilterInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => JsonValue, { nullable: true }) criteria?: unknown;
  @Field(() => [String], { nullable: true }) fields?: string[];
  @Field(() => Boolean, { nullable: true }) public?: boolean;
}

@Resolver()
export class DatasetFilterResolver {
  @Query(() => [DatasetFilter])
  datasetFilters(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<DatasetFilter[]> {
    return listFilters(context, id);
  }

  @Mutation(() => DatasetFilter, { description: 'Without `filterId`, it makes a new one.' })
  saveDatasetFilter(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => DatasetFilterInput) input: DatasetFilterInput,
    @Arg('filterId', () => ID, { nullable: true }) filterId?: string,
  ): Promise<DatasetFilter> {
    return saveFilter(context, id, filterId, input);
  }

  @Mutation(() => Boolean)
  async deleteDatasetFilter(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('filterId', () => ID) filterId: string,
  ): Promise<boolean> {
    await deleteFilter(context, id, filterId);
    return true;
  }
}
