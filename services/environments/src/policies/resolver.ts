import { JsonValue } from '@braid/subgraph';
import {
  Arg,
  Ctx,
  Field,
  InputType,
  Mutation,
  ObjectType,
  Query,
  registerEnumType,
  Resolver,
} from 'type-graphql';
import type { EnvironmentsContext } from '../context.js';
import { Outcome } from '../outcome.js';
import { listTablePolicies } from './list-table-policies.js';
import { removeTablePolicy } from './remove-table-policy.js';
import { setTablePolicy } from './set-table-policy.js';

const TableOperation = { READ: 'READ', INSERT: 'INSERT', UPDATE: 'UPDATE', DELETE: 'DELETE' };
registerEnumType(TableOperation, { name: 'TableOperation' });

@InputType('RemoveTablePolicyInput')
class RemoveTablePolicyInput {
  @Field(() => String) projectId!: string;
  @Field(() => String) environmentName!: string;
  @Field(() => String) table!: string;
  @Field(() => String) role!: string;
  @Field(() => [TableOperation]) operations!: string[];
}

@InputType('SetTablePolicyInput')
class SetTablePolicyInput extends RemoveTablePolicyInput {
  @Field(() => JsonValue, { nullable: true, description: 'Criteria over column names. Left out, every row.' })
  filter?: unknown;
  @Field(() => [String], { nullable: true, description: 'Left out, every column.' }) columns?: string[];
}

@ObjectType('TablePolicy')
class TablePolicy {
  @Field(() => String) table!: string;
  @Field(() => String) role!: string;
  @Field(() => TableOperation) operation!: string;
  @Field(() => JsonValue, { nullable: true }) filter!: object | null;
  @Field(() => [String], { nullable: true }) columns!: string[] | null;
}

@Resolver()
export class PolicyResolver {
  @Query(() => [TablePolicy])
  async tablePolicies(
    @Ctx() context: EnvironmentsContext,
    @Arg('projectId', () => String) projectId: string,
    @Arg('environmentName', () => String) environmentName: string,
  ): Promise<TablePolicy[]> {
    const policies = await listTablePolicies(context, projectId, environmentName);
    return policies.map(({ rule, ...policy }) => ({ ...policy, ...rule }));
  }

  @Mutation(() => Outcome, { description: "Replaces the role's rule for each of the operations." })
  async setTablePolicy(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => SetTablePolicyInput) input: SetTablePolicyInput,
  ): Promise<Outcome> {
    return { success: true, ...(await setTablePolicy(context, input)) };
  }

  @Mutation(() => Outcome)
  async removeTablePolicy(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => RemoveTablePolicyInput) input: RemoveTablePolicyInput,
  ): Promise<Outcome> {
    return { success: true, ...(await removeTablePolicy(context, input)) };
  }
}
