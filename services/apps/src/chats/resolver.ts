import { DateTime } from '@braid/subgraph';
import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { AppsContext } from '../context.js';
import { given, IdArg, OptionalText } from '../graphql.js';
import { collect } from '../models/replies.js';
import { ModelReply } from '../models/resolver.js';
import { addMessage } from './add-message.js';
import { answerChat } from './answer-chat.js';
import { getChat } from './chat.js';
import { createChat, updateChat } from './create-chat.js';
import { deleteChat } from './delete-chat.js';
import { listChats } from './list-chats.js';
import { listMessages } from './list-messages.js';

const optional = { nullable: true };

@ObjectType('ChatMessage')
export class ChatMessage {
  @Field(() => ID) id!: string;
  @Field(() => String) role!: string;
  @Field(() => String) content!: string;
  @Field(() => [ID]) fileIds!: string[];
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('Chat')
class Chat {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => Boolean) pinned!: boolean;
  @Field(() => String, optional) modelId!: string | null;
  @Field(() => String, optional) instructions!: string | null;
  @Field(() => String, optional) outputSize!: string | null;
  @Field(() => Boolean) web!: boolean;
  @Field(() => [ID]) libraryIds!: string[];
  @Field(() => [ID]) datasetIds!: string[];
  @Field(() => [ID]) assistantIds!: string[];
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@ObjectType('ChatPage')
class ChatPage {
  @Field(() => [Chat]) results!: Chat[];
  @Field(() => Int) total!: number;
}

@InputType('ChatOptions')
abstract class ChatOptions {
  @Field(() => String, optional) modelId?: string;
  @Field(() => String, optional) instructions?: string;
  @Field(() => String, { ...optional, description: 'small, medium or large.' }) outputSize?: string;
  @Field(() => Boolean, optional) web?: boolean;
  @Field(() => [ID], optional) libraryIds?: string[];
  @Field(() => [ID], optional) datasetIds?: string[];
  @Field(() => [ID], optional) assistantIds?: string[];
}

@InputType('UpdateChatInput')
class UpdateChatInput extends ChatOptions {
  @Field(() => String, optional) name?: string;
  @Field(() => Boolean, optional) pinned?: boolean;
}

@InputType('CreateChatInput')
class CreateChatInput extends ChatOptions {
  @Field(() => String) name!: string;
  @Field(() => Boolean, { defaultValue: false }) pinned!: boolean;
}

@InputType('ChatMessageInput')
class ChatMessageInput {
  @Field(() => String, { description: 'user, assistant or system.' }) role!: string;
  @Field(() => String) content!: string;
  @Field(() => [ID], optional) fileIds?: string[];
  @Field(() => DateTime, optional) createdAt?: Date;
}

@Resolver(() => Chat)
export class ChatResolver {
  @Query(() => ChatPage)
  chats(
    @Ctx() context: AppsContext,
    @Arg('limit', () => Int, { defaultValue: 20 }) limit: number,
    @Arg('offset', () => Int, { defaultValue: 0 }) offset: number,
  ): Promise<ChatPage> {
    return listChats(context, { limit, offset });
  }

  @Query(() => Chat)
  chat(@Ctx() context: AppsContext, @Arg('id', () => ID) id: string): Promise<Chat> {
    return getChat(context, id);
  }

  @FieldResolver(() => [ChatMessage])
  messages(@Ctx() context: AppsContext, @Root('id') id: string): Promise<ChatMessage[]> {
    return listMessages(context, id);
  }

  @Mutation(() => Chat)
  createChat(
    @Ctx() context: AppsContext,
    @Arg('input', () => CreateChatInput) input: CreateChatInput,
  ): Promise<Chat> {
    return createChat(context, given(input));
  }

  @Mutation(() => Chat)
  updateChat(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @Arg('input', () => UpdateChatInput) input: UpdateChatInput,
  ): Promise<Chat> {
    return updateChat(context, id, input);
  }

  @Mutation(() => ModelReply, { description: 'Without `content`, it answers the last stored message.' })
  async answerChat(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @OptionalText('content') content?: string,
  ): Promise<ModelReply> {
    return collect(await answerChat(context, id, given({ content })));
  }

  @Mutation(() => ChatMessage)
  addChatMessage(
    @Ctx() context: AppsContext,
    @Arg('chatId', () => ID) chatId: string,
    @Arg('input', () => ChatMessageInput) input: ChatMessageInput,
  ): Promise<ChatMessage> {
    return addMessage(context, chatId, given(input));
  }

  @Mutation(() => Boolean)
  async deleteChat(@Ctx() context: AppsContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await deleteChat(context, id);
    return true;
  }
}
