import { DateTime, JsonValue } from '@braid/subgraph';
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
import { ChatMessage } from '../chats/resolver.js';
import type { AppsContext } from '../context.js';
import { done, given, IdArg, OptionalInt, TextArg } from '../graphql.js';
import { SearchMethod } from '../indexing/resolver.js';
import { createMemory, deleteMemory, getMemory, listMemories, regenerateMemory } from './memory.js';
import { searchMemories } from './search-memories.js';

@ObjectType('Memory')
class Memory {
  @Field(() => ID) id!: string;
  @Field(() => ID) chatId!: string;
  @Field(() => String) summary!: string;
  @Field(() => String, { description: 'user, model or extract.' }) summarizedBy!: string;
  @Field(() => String) reason!: string;
  @Field(() => Int) messageCount!: number;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@ObjectType('MemoryDetails')
class MemoryDetails extends Memory {
  @Field(() => [Float], { nullable: true }) embedding!: number[] | null;
  @Field(() => String, { nullable: true }) embeddingModel!: string | null;
  @Field(() => [ChatMessage]) messages!: ChatMessage[];
  @Field(() => [JsonValue], { description: '`{ id, filename, size }`' }) files!: unknown[];
}

@ObjectType('MemoryHit')
class MemoryHit {
  @Field(() => Memory) memory!: Memory;
  @Field(() => Float) score!: number;
  @Field(() => Int) rank!: number;
}

@ObjectType('MemorySearch')
class MemorySearch extends SearchMethod {
  @Field(() => [MemoryHit]) results!: MemoryHit[];
}

@InputType('MemoryInput')
class MemoryInput {
  @Field(() => [ID]) messageIds!: string[];
  @Field(() => String, { nullable: true }) summary?: string;
  @Field(() => String, { nullable: true }) reason?: string;
}

@Resolver()
export class MemoryResolver {
  @Query(() => [Memory])
  memories(@Ctx() context: AppsContext, @IdArg('chatId') chatId: string): Promise<Memory[]> {
    return listMemories(context, chatId);
  }

  @Query(() => MemoryDetails)
  memory(@Ctx() context: AppsContext, @IdArg() id: string): Promise<MemoryDetails> {
    return getMemory(context, id);
  }

  @Query(() => MemorySearch)
  searchMemories(
    @Ctx() context: AppsContext,
    @IdArg('chatId') chatId: string,
    @TextArg('query') query: string,
    @OptionalInt('limit') limit?: number,
  ): Promise<MemorySearch> {
    return searchMemories(context, chatId, given({ query, limit }));
  }

  @Mutation(() => MemoryDetails)
  createMemory(
    @Ctx() context: AppsContext,
    @IdArg('chatId') chatId: string,
    @Arg('input', () => MemoryInput) input: MemoryInput,
  ): Promise<MemoryDetails> {
    return createMemory(context, chatId, given(input));
  }

  @Mutation(() => MemoryDetails)
  regenerateMemory(@Ctx() context: AppsContext, @IdArg() id: string): Promise<MemoryDetails> {
    return regenerateMemory(context, id, { action: 'regenerate' });
  }

  @Mutation(() => Boolean)
  deleteMemory(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(deleteMemory(context, id));
  }
}
