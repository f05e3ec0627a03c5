import { DateTime, JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { AppsContext } from '../context.js';
import { done, given, IdArg, OptionalInt, TextArg } from '../graphql.js';
import { deleteWorkspace } from './delete-workspace.js';
import { migrateWorkspace } from './migrate.js';
import { runSql } from './run-sql.js';
import { ensureWorkspace, findWorkspace, listWorkspaces, toWorkspace } from './workspace.js';

@ObjectType('Workspace')
class Workspace {
  @Field(() => ID) id!: string;
  @Field(() => String) naturalId!: string;
  @Field(() => String) name!: string;
  @Field(() => ID, { nullable: true }) appId!: string | null;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('WorkspaceSqlResult')
class WorkspaceSqlResult {
  @Field(() => [JsonValue]) rows!: unknown[];
  @Field(() => Int) rowCount!: number;
  @Field(() => [JsonValue]) fields!: unknown[];
}

@InputType('WorkspaceMigration')
class WorkspaceMigration {
  @Field(() => String) name!: string;
  @Field(() => String) sql!: string;
}

@Resolver()
export class WorkspaceResolver {
  @Query(() => [Workspace])
  workspaces(@Ctx() context: AppsContext): Promise<Workspace[]> {
    return listWorkspaces(context);
  }

  @Query(() => Workspace, { description: "An app's own is `app:` and the app's id." })
  async workspace(@Ctx() context: AppsContext, @IdArg() id: string): Promise<Workspace> {
    return toWorkspace(await findWorkspace(context, id));
  }

  @Mutation(() => Workspace)
  createWorkspace(@Ctx() context: AppsContext, @TextArg('name') name: string): Promise<Workspace> {
    return ensureWorkspace(context, { name });
  }

  @Mutation(() => Boolean)
  deleteWorkspace(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(deleteWorkspace(context, id));
  }

  @Mutation(() => [String], { description: 'Returns the names of those that were applied.' })
  async migrateWorkspace(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @Arg('migrations', () => [WorkspaceMigration]) migrations: WorkspaceMigration[],
    @Arg('reset', () => Boolean, { defaultValue: false, description: 'Drop everything first.' })
    reset: boolean,
  ): Promise<string[]> {
    return (await migrateWorkspace(context, id, { migrations }, { reset })).applied;
  }

  @Mutation(() => WorkspaceSqlResult)
  runWorkspaceSql(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @TextArg('sql') sql: string,
    @Arg('params', () => JsonValue, { nullable: true }) params?: unknown,
    @OptionalInt('timeout') timeout?: number,
  ): Promise<WorkspaceSqlResult> {
    return runSql(context, id, given({ sql, params, timeout }));
  }
}
