import { JsonValue } from '@braid/subgraph';
import {
  Arg,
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
import type { AppsContext } from '../context.js';
import { done, given, IdArg, JsonArg, OptionalInt, TextArg } from '../graphql.js';
import { chatWithModel, completeWithModel, objectFromModel } from './ask.js';
import { deleteModel, getModel, listModels, readUsage, saveModel } from './model.js';
import { collect } from './replies.js';

@ObjectType('LanguageModel')
class LanguageModel {
  @Field(() => ID) id!: string;
  @Field(() => String) slug!: string;
  @Field(() => String, { nullable: true }) name!: string | null;
  @Field(() => String) baseUrl!: string;
  @Field(() => String) model!: string;
  @Field(() => Boolean) hasApiKey!: boolean;
}

@InputType('LanguageModelInput')
class LanguageModelInput {
  @Field(() => String, { description: 'Such as https://api.openai.com/v1.' }) baseUrl!: string;
  @Field(() => String) model!: string;
  @Field(() => String, { nullable: true }) apiKey?: string;
  @Field(() => String, { nullable: true }) name?: string;
}

@ObjectType('ModelReply')
export class ModelReply {
  @Field(() => String) text!: string;
  @Field(() => [JsonValue], { description: '`{ id, name, input }`' }) toolCalls!: unknown[];
}

@ObjectType('ModelUsage')
class ModelUsage {
  @Field(() => String) model!: string;
  @Field(() => String) purpose!: string;
  @Field(() => String) usedBy!: string;
  @Field(() => Int) requests!: number;
  @Field(() => Float) inputTokens!: number;
  @Field(() => Float) outputTokens!: number;
}

@Resolver()
export class ModelResolver {
  @Query(() => [LanguageModel])
  models(@Ctx() context: AppsContext): Promise<LanguageModel[]> {
    return listModels(context);
  }

  @Query(() => LanguageModel)
  model(@Ctx() context: AppsContext, @IdArg() id: string): Promise<LanguageModel> {
    return getModel(context, id);
  }

  @Query(() => [ModelUsage])
  modelUsage(@Ctx() context: AppsContext, @OptionalInt('days') days?: number): Promise<ModelUsage[]> {
    return readUsage(context, given({ days }));
  }

  @Mutation(() => LanguageModel)
  saveModel(
    @Ctx() context: AppsContext,
    @TextArg('slug') slug: string,
    @Arg('input', () => LanguageModelInput) input: LanguageModelInput,
  ): Promise<LanguageModel> {
    return saveModel(context, slug, given(input));
  }

  @Mutation(() => Boolean)
  deleteModel(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(deleteModel(context, id));
  }

  @Mutation(() => ModelReply)
  async chatWithModel(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @JsonArg('input', 'The body of `_chat`.') input: unknown,
  ): Promise<ModelReply> {
    return collect(await chatWithModel(context, id, input));
  }

  @Mutation(() => ModelReply)
  async completeWithModel(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @JsonArg('input', 'The body of `_completion`.') input: unknown,
  ): Promise<ModelReply> {
    return collect(await completeWithModel(context, id, input));
  }

  @Mutation(() => JsonValue, { nullable: true })
  objectFromModel(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @JsonArg('input', 'The body of `_object`.') input: unknown,
  ): Promise<unknown> {
    return objectFromModel(context, id, input);
  }
}
