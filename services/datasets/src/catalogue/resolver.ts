import { JsonValue } from '@braid/subgraph';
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
import type { DatasetsContext } from '../context.js';
import { createDataset } from './create-dataset.js';
import { toDataset } from './dataset.js';
import { deleteDataset } from './delete-dataset.js';
import { getDataset } from './get-dataset.js';
import { listDatasets } from './list-datasets.js';
import { datasetKind } from '../ownership/kinds.js';
import { sharingResolver, OwnedSearch } from '../ownership/resolver.js';
import { suggestSlug } from './suggest-slug.js';
import { CreateDatasetInput, Dataset, UpdateDatasetInput } from './types.js';
import { patchDataset, updateDataset } from './update-dataset.js';

@ObjectType('DatasetPage')
class DatasetPage {
  @Field(() => [Dataset]) items!: Dataset[];
  @Field(() => Int) total!: number;
  @Field(() => JsonValue, { description: 'Counts by type and by datasource.' }) aggs!: unknown;
}

@ArgsType()
class DatasetSearch extends OwnedSearch {
  @Field(() => ID, { nullable: true }) datasource?: string;
  @Field(() => String, { nullable: true }) type?: string;
  @Field(() => ID, { nullable: true }) tag?: string;
  @Field(() => Boolean, { nullable: true }) favorite?: boolean;
  @Field(() => Boolean, { nullable: true }) embedded?: boolean;
}

export const DatasetSharingResolver = sharingResolver(datasetKind, Dataset, toDataset);

@Resolver()
export class DatasetResolver {
  @Query(() => DatasetPage)
  datasets(
    @Ctx() context: DatasetsContext,
    @Args(() => DatasetSearch) search: DatasetSearch,
  ): Promise<DatasetPage> {
    return listDatasets(context, search);
  }

  @Query(() => Dataset, { description: 'By UUID, natural id or slug.' })
  dataset(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<Dataset> {
    return getDataset(context, id);
  }

  @Query(() => String, { description: 'A slug for the name that no dataset has yet.' })
  datasetId(@Ctx() context: DatasetsContext, @Arg('name', () => String) name: string): Promise<string> {
    return suggestSlug(context, { name });
  }

  @Mutation(() => Dataset)
  async createDataset(
    @Ctx() context: DatasetsContext,
    @Arg('input', () => CreateDatasetInput) input: CreateDatasetInput,
  ): Promise<Dataset> {
    return toDataset(context, await createDataset(context, input));
  }

  @Mutation(() => Dataset)
  async updateDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateDatasetInput) input: UpdateDatasetInput,
  ): Promise<Dataset> {
    return toDataset(context, await updateDataset(context, id, input));
  }

  @Mutation(() => Dataset, { description: 'Applies a JSON Patch.' })
  async patchDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('patch', () => JsonValue) patch: unknown,
  ): Promise<Dataset> {
    return toDataset(context, await patchDataset(context, id, patch));
  }

  @Mutation(() => Boolean)
  async deleteDataset(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await deleteDataset(context, id);
    return true;
  }
}
