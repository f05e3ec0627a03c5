import { DateTime, TeamReference, UserReference } from '@braid/service';
import { listShares, Permissions, removeShare, setShare, ShareType, transferOwner } from '@braid/shares';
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
import { createDataset } from './create-dataset.js';
import { toDataset } from './dataset.js';
import { deleteDataset } from './delete-dataset.js';
import { getDataset } from './get-dataset.js';
import { listDatasets } from './list-datasets.js';
import { datasetKind } from './ownership.js';
import { suggestSlug } from './suggest-slug.js';
import { updateDataset } from './update-dataset.js';

@ObjectType('Dataset')
class Dataset {
  @Field(() => ID) id!: string;
  @Field(() => String) naturalId!: string;
  @Field(() => String) slug!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => UserReference, { nullable: true }) owner!: UserReference | null;
  @Field(() => TeamReference, { nullable: true }) ownerTeam!: TeamReference | null;
  @Field(() => String, { description: 'A username, or `team:` and a slug.' }) ownerId!: string;
  @Field(() => Boolean) shared!: boolean;
  @Field(() => Permissions, { description: "The caller's." }) permissions!: Permissions;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@ObjectType('DatasetPage')
class DatasetPage {
  @Field(() => [Dataset]) items!: Dataset[];
  @Field(() => Int) total!: number;
}

@ArgsType()
class DatasetSearch {
  @Field(() => String, { nullable: true }) q?: string;
  @Field(() => String, { nullable: true }) owner?: string;
  @Field(() => String, { nullable: true }) sort?: string;
  @Field(() => Int, { nullable: true }) limit?: number;
  @Field(() => Int, { nullable: true }) start?: number;
}

@InputType('CreateDatasetInput')
class CreateDatasetInput {
  @Field(() => String, { description: 'The slug.' }) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description?: string;
}

@InputType('UpdateDatasetInput')
class UpdateDatasetInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) description?: string;
}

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
  createDataset(
    @Ctx() context: DatasetsContext,
    @Arg('input', () => CreateDatasetInput) input: CreateDatasetInput,
  ): Promise<Dataset> {
    return createDataset(context, input);
  }

  @Mutation(() => Dataset)
  updateDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateDatasetInput) input: UpdateDatasetInput,
  ): Promise<Dataset> {
    return updateDataset(context, id, input);
  }

  @Mutation(() => Boolean)
  async deleteDataset(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await deleteDataset(context, id);
    return true;
  }

  @Query(() => [ShareType])
  datasetShares(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<ShareType[]> {
    return listShares(datasetKind, context, id);
  }

  @Mutation(() => ShareType)
  shareDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('principalId', () => String) principalId: string,
    @Arg('accessLevel', () => Int) accessLevel: number,
  ): Promise<ShareType> {
    return setShare(datasetKind, context, id, principalId, { accessLevel });
  }

  @Mutation(() => Boolean)
  async unshareDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('principalId', () => String) principalId: string,
  ): Promise<boolean> {
    await removeShare(datasetKind, context, id, principalId);
    return true;
  }

  @Mutation(() => Dataset)
  async transferDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('ownerId', () => String) ownerId: string,
  ): Promise<Dataset> {
    return toDataset(context, await transferOwner(datasetKind, context, id, { id: ownerId }));
  }
}
