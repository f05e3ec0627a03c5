import { JsonValue } from '@braid/subgraph';
import { Arg, Args, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { toDataset } from '../catalogue/dataset.js';
import { listResults } from '../catalogue/list-datasets.js';
import { Dataset } from '../catalogue/types.js';
import type { DatasetsContext } from '../context.js';
import { QueryResults } from '../datasources/resolver.js';
import { queryKind } from '../ownership/kinds.js';
import { sharingResolver } from '../ownership/resolver.js';
import { linkFields } from './dataset-source.js';
import { createDatasetFromQuery, executeQuery, getEmbeddedDataset, runQuery } from './execute.js';
import { discoverForQuery, getInputTemplates, getPayloadFields, getQueryString } from './inspect.js';
import { listLanguages, listTemplates } from './languages/catalogue.js';
import {
  changeSettings,
  createQuery,
  deleteQuery,
  getQuery,
  getSettings,
  listQueries,
  removePayloadFields,
  updateQuery,
} from './manage.js';
import { toQuery } from './query.js';
import {
  Execution,
  QuerySearch,
  Running,
  SavedQuery,
  SavedQueryInput,
  SavedQueryPage,
  Standalone,
  WithParams,
} from './types.js';

export const QuerySharingResolver = sharingResolver(queryKind, SavedQuery, toQuery);

@Resolver()
export class QueryResolver {
  @Query(() => SavedQueryPage)
  savedQueries(
    @Ctx() context: DatasetsContext,
    @Args(() => QuerySearch) search: QuerySearch,
  ): Promise<SavedQueryPage> {
    return listQueries(context, search);
  }

  @Query(() => SavedQuery)
  savedQuery(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<SavedQuery> {
    return getQuery(context, id);
  }

  @Query(() => [JsonValue])
  queryLanguages(@Ctx() context: DatasetsContext): object[] {
    return listLanguages(context);
  }

  @Query(() => [JsonValue])
  queryTemplates(@Ctx() context: DatasetsContext): object[] {
    return listTemplates(context);
  }

  @Query(() => JsonValue)
  queryString(
    @Ctx() context: DatasetsContext,
    @Args(() => WithParams) { id, params }: WithParams,
  ): Promise<object> {
    return getQueryString(context, id, () => params);
  }

  @Query(() => JsonValue)
  discoverQuery(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object> {
    return discoverForQuery(context, id);
  }

  @Query(() => JsonValue)
  queryInputTemplates(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object> {
    return getInputTemplates(context, id);
  }

  @Query(() => [JsonValue])
  queryFields(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object[]> {
    return getPayloadFields(context, id);
  }

  @Query(() => JsonValue)
  querySettings(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object> {
    return getSettings(context, id);
  }

  @Query(() => QueryResults)
  executeQuery(
    @Ctx() context: DatasetsContext,
    @Args(() => Execution) { id, ...input }: Execution,
  ): Promise<QueryResults> {
    return executeQuery(context, id, () => input);
  }

  @Query(() => Dataset, { description: "The results of the caller's last `runQuery`." })
  async queryDataset(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<Dataset> {
    return toDataset(context, await getEmbeddedDataset(context, id));
  }

  @Query(() => [Dataset], {
    description: "The datasets of a query's results that the caller may read, newest first.",
  })
  queryResultDatasets(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<Dataset[]> {
    return listResults(context, id);
  }

  @Mutation(() => SavedQuery)
  async createQuery(
    @Ctx() context: DatasetsContext,
    @Arg('input', () => SavedQueryInput) input: SavedQueryInput,
  ): Promise<SavedQuery> {
    return toQuery(context, await createQuery(context, input));
  }

  @Mutation(() => SavedQuery)
  async updateQuery(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => SavedQueryInput) input: SavedQueryInput,
  ): Promise<SavedQuery> {
    return toQuery(context, await updateQuery(context, id, input));
  }

  @Mutation(() => Boolean)
  async deleteQuery(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await deleteQuery(context, id);
    return true;
  }

  @Mutation(() => Boolean)
  async deleteQueryFields(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<boolean> {
    await removePayloadFields(context, id);
    return true;
  }

  @Mutation(() => JsonValue)
  updateQuerySettings(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('settings', () => JsonValue) settings: unknown,
  ): Promise<object> {
    return changeSettings(context, id, settings);
  }

  @Mutation(() => JsonValue)
  restoreQuerySettings(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object> {
    return changeSettings(context, id);
  }

  @Mutation(() => Dataset)
  async runQuery(
    @Ctx() context: DatasetsContext,
    @Args(() => Running) { id, ...input }: Running,
  ): Promise<Dataset> {
    return toDataset(context, await runQuery(context, id, input));
  }

  @Mutation(() => Dataset)
  async createDatasetFromQuery(
    @Ctx() context: DatasetsContext,
    @Args(() => Standalone) { id, ...input }: Standalone,
  ): Promise<Dataset> {
    return toDataset(context, await createDatasetFromQuery(context, id, input));
  }

  @Mutation(() => JsonValue, { description: 'Notes on each field the table column that it comes from.' })
  linkDatasetFields(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object> {
    return linkFields(context, id);
  }
}
