import { JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { AppsContext } from '../context.js';
import { done, given, IdArg, TextArg } from '../graphql.js';
import { deleteAttachment, listAttachments, saveAttachment } from './attachments.js';

const optional = { nullable: true };

@ObjectType('Assistant')
class Assistant {
  @Field(() => ID) id!: string;
  @Field(() => String) naturalId!: string;
  @Field(() => String) name!: string;
  @Field(() => String) instructions!: string;
}

@ObjectType('Toolkit')
class Toolkit extends Assistant {
  @Field(() => String, { description: "The MCP server's." }) url!: string | null;
}

@InputType('AssistantInput')
class AssistantInput {
  @Field(() => String, optional) name?: string;
  @Field(() => String, optional) instructions?: string;
}

@InputType('ToolkitInput')
class ToolkitInput extends AssistantInput {
  @Field(() => String) url!: string;
  @Field(() => JsonValue, optional) headers?: unknown;
}

@Resolver()
export class AttachmentResolver {
  @Query(() => [Toolkit])
  toolkits(@Ctx() context: AppsContext): Promise<Toolkit[]> {
    return listAttachments(context, 'toolkit');
  }

  @Query(() => [Assistant])
  assistants(@Ctx() context: AppsContext): Promise<Assistant[]> {
    return listAttachments(context, 'assistant');
  }

  @Mutation(() => Toolkit)
  saveToolkit(
    @Ctx() context: AppsContext,
    @TextArg('slug') slug: string,
    @Arg('input', () => ToolkitInput) input: ToolkitInput,
  ): Promise<Toolkit> {
    return saveAttachment(context, 'toolkit', slug, given(input));
  }

  @Mutation(() => Assistant)
  saveAssistant(
    @Ctx() context: AppsContext,
    @TextArg('slug') slug: string,
    @Arg('input', () => AssistantInput) input: AssistantInput,
  ): Promise<Assistant> {
    return saveAttachment(context, 'assistant', slug, given(input));
  }

  @Mutation(() => Boolean)
  deleteToolkit(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(deleteAttachment(context, 'toolkit', id));
  }

  @Mutation(() => Boolean)
  deleteAssistant(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(deleteAttachment(context, 'assistant', id));
  }
}
