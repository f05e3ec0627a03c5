import { JsonValue } from '@braid/subgraph';
import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { PagingArgs } from '../paging-args.js';
import { AuthResult, succeeded } from '../result.js';
import { labelOf, listBundles, openBundle } from './bundle.js';
import { checkBundle, createBundle } from './create-bundle.js';
import { type Grant, grantBundle, listGrants, revokeBundle, warningsOfGrants } from './grants.js';
import { buildKit } from './kit.js';
import { decideRequest, listRequests } from './requests.js';
import {
  CheckOperationBundleInput,
  CreateOperationBundleInput,
  GrantOperationBundleInput,
  OperationBundle,
  OperationBundleCheck,
  OperationBundleGrant,
  OperationBundlePage,
  OperationBundleRequest,
  OperationKit,
  RevokeOperationBundleInput,
} from './types.js';

@Resolver(() => OperationBundleGrant)
export class BundleResolver {
  @FieldResolver(() => [String], {
    description: 'Of each operation that reaches tables with no fixed variable.',
  })
  async warnings(@Ctx() context: AuthContext, @Root() grant: Grant): Promise<string[]> {
    return (await warningsOfGrants(context, [grant])).flat();
  }

  @Query(() => OperationBundlePage)
  operationBundles(
    @Ctx() context: AuthContext,
    @Args(() => PagingArgs) { limit, start }: PagingArgs,
    @Arg('name', () => String, { nullable: true }) name?: string,
  ): Promise<OperationBundlePage> {
    return listBundles(context, { limit, start, name });
  }

  @Query(() => OperationBundle)
  operationBundle(@Ctx() context: AuthContext, @Arg('id', () => ID) id: string): Promise<OperationBundle> {
    return openBundle(context, id);
  }

  @Query(() => OperationBundleCheck)
  checkOperationBundle(
    @Ctx() context: AuthContext,
    @Arg('input', () => CheckOperationBundleInput) input: CheckOperationBundleInput,
  ): Promise<OperationBundleCheck> {
    return checkBundle(context, input);
  }

  @Query(() => [OperationBundleGrant], { description: 'The newest 1,000.' })
  operationBundleGrants(
    @Ctx() context: AuthContext,
    @Arg('clientId', () => ID, { nullable: true }) clientId?: string,
    @Arg('bundleId', () => ID, { nullable: true }) bundleId?: string,
  ): Promise<OperationBundleGrant[]> {
    return listGrants(context, { clientId, bundleId });
  }

  @Query(() => [OperationBundleRequest], { description: 'The newest 200.' })
  operationBundleRequests(
    @Ctx() context: AuthContext,
    @Arg('status', () => String, { nullable: true }) status?: string,
  ): Promise<OperationBundleRequest[]> {
    return listRequests(context, { status });
  }

  @Query(() => OperationKit)
  operationKit(
    @Ctx() context: AuthContext,
    @Arg('bundleId', () => ID) bundleId: string,
    @Arg('clientId', () => ID) clientId: string,
  ): Promise<OperationKit> {
    return buildKit(context, bundleId, { clientId });
  }

  @Mutation(() => OperationBundle, { description: 'Adds a version, unless the newest is the same.' })
  createOperationBundle(
    @Ctx() context: AuthContext,
    @Arg('input', () => CreateOperationBundleInput) input: CreateOperationBundleInput,
  ): Promise<OperationBundle> {
    return createBundle(context, input);
  }

  @Mutation(() => AuthResult)
  async grantOperationBundle(
    @Ctx() context: AuthContext,
    @Arg('input', () => GrantOperationBundleInput) input: GrantOperationBundleInput,
  ): Promise<AuthResult> {
    const { bundle, clientId, environment, carriedOver, warnings } = await grantBundle(context, input);
    const kept =
      carriedOver.length > 0 ? ` Still fixed: ${carriedOver.map((name) => `$${name}`).join(', ')}.` : '';
    return succeeded({
      message: `Granted ${labelOf(bundle)} to ${clientId} in ${environment}.${kept}`,
      warnings,
    });
  }

  @Mutation(() => AuthResult)
  async revokeOperationBundle(
    @Ctx() context: AuthContext,
    @Arg('input', () => RevokeOperationBundleInput) input: RevokeOperationBundleInput,
  ): Promise<AuthResult> {
    await revokeBundle(context, input);
    return succeeded({ message: 'The grant is revoked.' });
  }

  @Mutation(() => OperationBundleRequest)
  approveOperationBundleRequest(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('variables', () => JsonValue, { nullable: true }) variables?: unknown,
    @Arg('note', () => String, { nullable: true }) note?: string,
    @Arg('clearVariables', () => [String], { nullable: true }) clearVariables?: string[],
  ): Promise<OperationBundleRequest> {
    return decideRequest(context, id, 'approved', { variables, clearVariables, note });
  }

  @Mutation(() => OperationBundleRequest)
  declineOperationBundleRequest(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('note', () => String, { nullable: true }) note?: string,
  ): Promise<OperationBundleRequest> {
    return decideRequest(context, id, 'declined', { note });
  }
}
