import { JsonValue } from '@braid/subgraph';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  Float,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
} from 'type-graphql';
import { toDataset } from '../catalogue/dataset.js';
import { Dataset } from '../catalogue/types.js';
import type { DatasetsContext } from '../context.js';
import { getProgress } from '../progress/track.js';
import { listRecords, searchDataset } from './read-records.js';
import { refreshDataset } from './refresh.js';
import { clearRecords, writeRecords } from './write-records.js';

@ArgsType()
class RecordSelection {
  @Field(() => ID) id!: string;
  @Field(() => String, { nullable: true }) q?: string;
  @Field(() => String, { nullable: true }) sort?: string;
  @Field(() => JsonValue, { nullable: true, description: "Criteria, or a saved filter's id." })
  filter?: unknown;
  @Field(() => String, { nullable: true }) report?: string;
  @Field(() => String, { nullable: true }) alias?: string;
  @Field(() => Int, { nullable: true }) flowIndex?: number;
  @Field(() => Int, { nullable: true }) start?: number;
  @Field(() => Int, { nullable: true }) limit?: number;
}

@InputType('DatasetRecordsInput')
class DatasetRecordsInput {
  @Field(() => JsonValue, { nullable: true, description: 'A list of records.' }) data?: unknown;
  @Field(() => String, { nullable: true }) upload?: string;
  @Field(() => JsonValue, { nullable: true }) uploadOptions?: unknown;
  @Field(() => String, { nullable: true }) progress?: string;
}

@ObjectType('RecordPage')
class RecordPage {
  @Field(() => [JsonValue]) items!: unknown[];
  @Field(() => Float) total!: number;
}

@ObjectType('RecordsWritten')
class RecordsWritten {
  @Field(() => Float) count!: number;
  @Field(() => Float) total!: number;
}

@ObjectType('Progress')
class Progress {
  @Field(() => String, { description: 'running, completed or failed.' }) status!: string;
  @Field(() => String) phase!: string;
  @Field(() => Int) percent!: number;
  @Field(() => String, { nullable: true }) error!: string | null;
}

@Resolver()
export class RecordResolver {
  @Query(() => RecordPage)
  datasetRecords(
    @Ctx() context: DatasetsContext,
    @Args(() => RecordSelection) { id, ...selection }: RecordSelection,
  ): Promise<RecordPage> {
    return listRecords(context, id, selection);
  }

  @Query(() => JsonValue, { description: "Takes and gives the bodies of Elasticsearch's `_search`." })
  searchDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('body', () => JsonValue, { nullable: true }) body: unknown,
  ): Promise<object> {
    return searchDataset(context, id, () => body);
  }

  @Query(() => Progress)
  progress(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<Progress> {
    return getProgress(context, id);
  }

  @Mutation(() => RecordsWritten)
  addDatasetRecords(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => DatasetRecordsInput) input: DatasetRecordsInput,
  ): Promise<RecordsWritten> {
    return writeRecords(context, id, 'add', input);
  }

  @Mutation(() => RecordsWritten)
  replaceDatasetRecords(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => DatasetRecordsInput) input: DatasetRecordsInput,
  ): Promise<RecordsWritten> {
    return writeRecords(context, id, 'replace', input);
  }

  @Mutation(() => Boolean)
  async clearDatasetRecords(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('removeFields', () => Boolean, { defaultValue: false }) removeFields: boolean,
  ): Promise<boolean> {
    await clearRecords(context, id, { removeFields });
    return true;
  }

  @Mutation(() => Dataset)
  async refreshDataset(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('progress', () => String, { nullable: true }) progress?: string,
    @Arg('params', () => JsonValue, { nullable: true }) params?: unknown,
  ): Promise<Dataset> {
    return toDataset(context, await refreshDataset(context, id, { progress, params }));
  }
}
