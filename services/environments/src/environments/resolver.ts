import { DateTime } from '@braid/subgraph';
import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Mutation,
  ObjectType,
  Query,
  registerEnumType,
  Resolver,
  Root,
} from 'type-graphql';
import type { EnvironmentsContext } from '../context.js';
import { Outcome, outcomeOf } from '../outcome.js';
import { branchEnvironment } from './branch-environment.js';
import { deleteEnvironment } from './delete-environment.js';
import { environmentTree, listEnvironments } from './list-environments.js';

const BranchMode = { FULL: 'FULL', SYSTEM: 'SYSTEM' } as const;
registerEnumType(BranchMode, {
  name: 'BranchMode',
  valuesConfig: { FULL: { description: 'Schema and rows.' }, SYSTEM: { description: 'Schema only.' } },
});

@ObjectType('Environment')
class Environment {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => ID, { nullable: true }) parentId!: string | null;
  @Field(() => BranchMode, { nullable: true }) branchMode!: string | null;
  @Field(() => DateTime, { nullable: true }) branchedAt!: Date | null;
  @Field(() => String, { description: 'active, branching or merging.' }) status!: string;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@ObjectType('EnvironmentNode')
class EnvironmentNode {
  @Field(() => Environment) environment!: Environment;
  @Field(() => [EnvironmentNode]) children!: EnvironmentNode[];
}

@ObjectType('EnvironmentList')
class EnvironmentList extends Outcome {
  @Field(() => [Environment]) environments!: Environment[];
}

@ObjectType('EnvironmentTreeResult')
class EnvironmentTreeResult extends Outcome {
  @Field(() => EnvironmentNode, { nullable: true }) tree?: EnvironmentNode;
}

@ObjectType('EnvironmentResult')
class EnvironmentResult extends Outcome {
  @Field(() => Environment, { nullable: true }) environment?: Environment;
}

@InputType('BranchEnvironmentInput')
class BranchEnvironmentInput {
  @Field(() => String) projectId!: string;
  @Field(() => String) sourceEnvironment!: string;
  @Field(() => String) name!: string;
  @Field(() => BranchMode, { defaultValue: BranchMode.SYSTEM }) mode!: keyof typeof BranchMode;
  @Field(() => Boolean, { defaultValue: true }) copyTablePolicies!: boolean;
  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Sign-in settings and roles. Never users or keys.',
  })
  copyAuthSettings!: boolean;
  @Field(() => Boolean, { defaultValue: false, description: 'The copies are inactive, and have no secret.' })
  copyWebhooks!: boolean;
}

@InputType('DeleteEnvironmentInput')
class DeleteEnvironmentInput {
  @Field(() => String) projectId!: string;
  @Field(() => String) environmentName!: string;
}

@Resolver(() => Environment)
export class EnvironmentResolver {
  @FieldResolver(() => String, { nullable: true })
  parentName(@Root('parent') parent: { name: string } | null): string | undefined {
    return parent?.name;
  }

  @Query(() => EnvironmentList)
  async projectEnvironments(
    @Ctx() context: EnvironmentsContext,
    @Arg('projectId', () => String) projectId: string,
  ): Promise<EnvironmentList> {
    return { success: true, message: 'OK', environments: await listEnvironments(context, projectId) };
  }

  @Query(() => EnvironmentTreeResult)
  async environmentTree(
    @Ctx() context: EnvironmentsContext,
    @Arg('projectId', () => String) projectId: string,
  ): Promise<EnvironmentTreeResult> {
    return { success: true, message: 'OK', tree: await environmentTree(context, projectId) };
  }

  @Mutation(() => EnvironmentResult)
  branchEnvironment(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => BranchEnvironmentInput) input: BranchEnvironmentInput,
  ): Promise<EnvironmentResult> {
    return outcomeOf(branchEnvironment(context, input));
  }

  @Mutation(() => Outcome)
  deleteEnvironment(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => DeleteEnvironmentInput) input: DeleteEnvironmentInput,
  ): Promise<Outcome> {
    return outcomeOf(deleteEnvironment(context, input));
  }
}
