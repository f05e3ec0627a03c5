import { DateTime } from '@braid/subgraph';
import { Arg, Ctx, Field, Float, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { DatasetsContext } from '../context.js';
import { deleteSnapshot, listSnapshots, takeSnapshot } from './snapshots.js';

@ObjectType('DatasetSnapshot')
class DatasetSnapshot {
  @Field(() => ID) id!: string;
  @Field(() => String) alias!: string;
  @Field(() => String) name!: string;
  @Field(() => Float) records!: number;
  @Field(() => DateTime) createdAt!: Date;
}

@Resolver()
export class DatasetSnapshotResolver {
  @Query(() => [DatasetSnapshot])
  datasetSnapshots(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<DatasetSnapshot[]> {
    return listSnapshots(context, id);
  }

  @Mutation(() => DatasetSnapshot)
  snapshotDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('alias', () => String) alias: string,
    @Arg('name', () => String, { nullable: true }) name?: string,
  ): Promise<DatasetSnapshot> {
    return takeSnapshot(context, id, { alias, name });
  }

  @Mutation(() => Boolean)
  async deleteDatasetSnapshot(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('alias', () => String) alias: string,
  ): Promise<boolean> {
    await deleteSnapshot(context, id, alias);
    return true;
  }
}
