import { DateTime } from '@braid/subgraph';
import {
  Arg,
  Args,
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
import type { AuthContext } from '../context.js';
import { PagingArgs } from '../paging-args.js';
import { createApiKey } from './create-api-key.js';
import { listApiKeys } from './list-api-keys.js';
import { revokeApiKey } from './revoke-api-key.js';

@ObjectType('ApiKey')
class ApiKey {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String) username!: string;
  @Field(() => String, { description: 'The first characters of the key.' }) prefix!: string;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime, { nullable: true }) expiresAt!: Date | null;
  @Field(() => DateTime, { nullable: true, description: 'Right to within 15 minutes.' })
  lastUsedAt!: Date | null;
}

@ObjectType('NewApiKey')
class NewApiKey extends ApiKey {
  @Field(() => String, { description: 'Shown this once.' }) key!: string;
}

@ObjectType('ApiKeyPage')
class ApiKeyPage {
  @Field(() => [ApiKey]) items!: ApiKey[];
  @Field(() => Int) total!: number;
}

@InputType('CreateApiKeyInput')
class CreateApiKeyInput {
  @Field(() => String) name!: string;
  @Field(() => DateTime, { nullable: true }) expiresAt?: Date;
  @Field(() => String, { nullable: true, description: 'For admins: the member that the key acts as.' })
  username?: string;
}

@Resolver()
export class ApiKeyResolver {
  @Query(() => ApiKeyPage)
  apiKeys(@Ctx() context: AuthContext, @Args(() => PagingArgs) page: PagingArgs): Promise<ApiKeyPage> {
    return listApiKeys(context, page);
  }

  @Mutation(() => NewApiKey)
  createApiKey(
    @Ctx() context: AuthContext,
    @Arg('input', () => CreateApiKeyInput) input: CreateApiKeyInput,
  ): Promise<NewApiKey> {
    return createApiKey(context, input);
  }

  @Mutation(() => Boolean)
  async revokeApiKey(@Ctx() context: AuthContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await revokeApiKey(context, id);
    return true;
  }
}
