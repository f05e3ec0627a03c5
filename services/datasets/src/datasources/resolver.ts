import { OwnedType } from '@braid/shares';
import { JsonValue } from '@braid/subgraph';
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
import { datasourceKind } from '../ownership/kinds.js';
import { OwnedSearch, sharingResolver } from '../ownership/resolver.js';
import { toDatasource } from './datasource.js';
import { discoverDatasource } from './discover.js';
import {
  createDatasource,
  deleteDatasource,
  getDatasource,
  listDatasources,
  testConnection,
  testDatasource,
  updateDatasource,
} from './manage.js';
import { runSql } from './run-sql.js';

@ObjectType('Datasource')
class Datasource extends OwnedType {
  @Field(() => String, { description: 'postgres, mysql, mariadb, environment or workspace.' }) type!: string;
  @Field(() => String, { nullable: true }) host?: string;
  @Field(() => Int, { nullable: true }) port?: number;
  @Field(() => String, { nullable: true }) database?: string;
  @Field(() => String, { nullable: true }) username?: string;
  @Field(() => JsonValue, { nullable: true }) ssl?: unknown;
  @Field(() => JsonValue, { nullable: true }) options?: unknown;
  @Field(() => String, { nullable: true }) environment?: string;
  @Field(() => ID, { nullable: true }) workspace?: string;
}

@ObjectType('DatasourcePage')
class DatasourcePage {
  @Field(() => [Datasource]) items!: Datasource[];
  @Field(() => Int) total!: number;
}

@ObjectType('DatasourceTest')
class DatasourceTest {
  @Field(() => Boolean) success!: boolean;
  @Field(() => String) message!: string;
}

@ObjectType('QueryResults')
export class QueryResults {
  @Field(() => [JsonValue]) rows!: unknown[];
  @Field(() => Int) rowCount!: number;
  @Field(() => [JsonValue]) fields!: unknown[];
  @Field(() => Boolean, { description: 'There are more rows than these.' }) truncated!: boolean;
}

@InputType('DatasourceInput')
class DatasourceInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) description?: string;
  @Field(() => String, { nullable: true }) type?: string;
  @Field(() => String, { nullable: true }) host?: string;
  @Field(() => Int, { nullable: true }) port?: number;
  @Field(() => String, { nullable: true }) database?: string;
  @Field(() => String, { nullable: true }) username?: string;
  @Field(() => String, { nullable: true }) password?: string;
  @Field(() => JsonValue, { nullable: true }) ssl?: unknown;
  @Field(() => JsonValue, { nullable: true }) options?: unknown;
  @Field(() => String, { nullable: true }) environment?: string;
  @Field(() => ID, { nullable: true }) workspace?: string;
}

@ArgsType()
class DatasourceSearch extends OwnedSearch {
  @Field(() => String, { nullable: true }) type?: string;
}

@ArgsType()
class SqlRequest {
  @Field(() => ID) id!: string;
  @Field(() => String) sql!: string;
  @Field(() => JsonValue, { nullable: true }) params?: unknown;
  @Field(() => Int, { nullable: true }) limit?: number;
  @Field(() => Int, { nullable: true }) timeout?: number;
}

export const DatasourceSharingResolver = sharingResolver(datasourceKind, Datasource, toDatasource);

@Resolver()
export class DatasourceResolver {
  @Query(() => DatasourcePage)
  datasources(
    @Ctx() context: DatasetsContext,
    @Args(() => DatasourceSearch) search: DatasourceSearch,
  ): Promise<DatasourcePage> {
    return listDatasources(context, search);
  }

  @Query(() => Datasource)
  datasource(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<Datasource> {
    return getDatasource(context, id);
  }

  @Query(() => JsonValue, { description: 'Its schemas, tables and columns.' })
  discoverDatasource(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object> {
    return discoverDatasource(context, id);
  }

  @Query(() => QueryResults, { description: 'One statement, read-only.' })
  queryDatasource(
    @Ctx() context: DatasetsContext,
    @Args(() => SqlRequest) { id, ...request }: SqlRequest,
  ): Promise<QueryResults> {
    return runSql(context, id, 'read', request);
  }

  @Mutation(() => QueryResults)
  executeDatasourceSql(
    @Ctx() context: DatasetsContext,
    @Args(() => SqlRequest) { id, ...request }: SqlRequest,
  ): Promise<QueryResults> {
    return runSql(context, id, 'write', request);
  }

  @Mutation(() => DatasourceTest, { description: 'A saved one by `id`, or one that is not saved yet.' })
  testDatasource(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID, { nullable: true }) id?: string,
    @Arg('input', () => DatasourceInput, { nullable: true }) input?: DatasourceInput,
  ): Promise<DatasourceTest> {
    return id ? testDatasource(context, id) : testConnection(context, input);
  }

  @Mutation(() => Datasource)
  async createDatasource(
    @Ctx() context: DatasetsContext,
    @Arg('input', () => DatasourceInput) input: DatasourceInput,
  ): Promise<Datasource> {
    return toDatasource(context, await createDatasource(context, input));
  }

  @Mutation(() => Datasource)
  async updateDatasource(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => DatasourceInput) input: DatasourceInput,
  ): Promise<Datasource> {
    return toDatasource(context, await updateDatasource(context, id, input));
  }

  @Mutation(() => Boolean)
  async deleteDatasource(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await deleteDatasource(context, id);
    return true;
  }
}
