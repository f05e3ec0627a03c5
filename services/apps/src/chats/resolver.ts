import { DateTime } from '@braid/service';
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
import { addMessage } from './add-message.js';
import { getChat } from './chat.js';
import { createChat } from './create-chat.js';
import { deleteChat } from './delete-chat.js';
import { listChats } from './list-chats.js';
import { listMessages } from './list-messages.js';

@ObjectType('ChatMessage')
class ChatMessage {
  @Field(() => ID) id!: string;
  @Field(() => String) role!: string;
  @Field(() => String) content!: string;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('Chat')
class Chat {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => Boolean) pinned!: boolean;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@ObjectType('ChatPage')
class ChatPage {
  @Field(() => [Chat]) results!: Chat[];
  @Field(() => Int) total!: number;
}

@InputType('CreateChatInput')
class CreateChatInput {
  @Field(() => String) name!: string;
  @Field(() => Boolean, { defaultValue: false }) pinned!: boolean;
}

@InputType('ChatMessageInput')
class ChatMessageInput {
  @Field(() => String, { description: 'user, assistant or system.' }) role!: string;
  @Field(() => String) content!: string;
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
    return createChat(context, input);
  }

  @Mutation(() => ChatMessage)
  addChatMessage(
    @Ctx() context: AppsContext,
    @Arg('chatId', () => ID) chatId: string,
    @Arg('input', () => ChatMessageInput) input: ChatMessageInput,
  ): Promise<ChatMessage> {
    return addMessage(context, chatId, input);
  }

  @Mutation(() => Boolean)
  async deleteChat(@Ctx() context: AppsContext, @Arg('id', () => ID) id: string): Promise<boolean> {
    await deleteChat(context, id);
    return true;
  }
}
