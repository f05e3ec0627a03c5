import { JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, InputType, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import type { EnvironmentsContext } from '../context.js';
import { executeSql } from './execute-sql.js';

@InputType('ExecuteSqlInput')
class ExecuteSqlInput {
  @Field(() => String) projectId!: string;
  @Field(() => String) environmentName!: string;
  @Field(() => String) sql!: string;
}

@ObjectType('SqlResult', { description: 'The result of the last statement.' })
class SqlResult {
  @Field(() => [String], { description: 'In order. Of those that share a name, a row has only the last.' })
  columns!: string[];
  @Field(() => [JsonValue]) rows!: object[];
  @Field(() => Int) rowCount!: number;
}

@Resolver()
export class SqlResolver {
  @Mutation(() => SqlResult, {
    description: "Runs a script in one transaction, as the environment's database role.",
  })
  executeSql(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => ExecuteSqlInput) input: ExecuteSqlInput,
  ): Promise<SqlResult> {
    return executeSql(context, input);
  }
}
