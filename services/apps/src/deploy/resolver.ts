import { DateTime } from '@braid/subgraph';
import { Ctx, Field, FieldResolver, ID, Int, Mutation, ObjectType, Resolver, Root } from 'type-graphql';
import { App } from '../apps/resolver.js';
import type { AppsContext } from '../context.js';
import { given, IdArg, OptionalInt, OptionalText } from '../graphql.js';
import { deployApp } from './deploy-app.js';
import { listLogs, listRoles, listWebhooks, rotateWebhookToken } from './inspect.js';
import { listAccess } from './list-access.js';

@ObjectType('AppDeployment')
class AppDeployment {
  @Field(() => Int) version!: number;
  @Field(() => [String], { description: 'Those that this deploy applied.' }) migrations!: string[];
  @Field(() => [String]) routes!: string[];
  @Field(() => [String]) webhooks!: string[];
  @Field(() => [String]) tools!: string[];
  @Field(() => [String]) agents!: string[];
  @Field(() => [String]) widgets!: string[];
  @Field(() => [String]) warnings!: string[];
}

@ObjectType('AppAccessEntry')
class AppAccessEntry {
  @Field(() => String, { description: 'datasets, queries, datasources, libraries or integrations.' })
  kind!: string;
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true, description: 'The username of whoever lends it to viewers.' })
  lentBy!: string | null;
  @Field(() => String, { nullable: true, description: 'Why it is not lent.' }) reason!: string | null;
}

@ObjectType('AppRole')
class AppRole {
  @Field(() => String) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description?: string;
}

@ObjectType('AppLogLine')
class AppLogLine {
  @Field(() => String) level!: string;
  @Field(() => String) source!: string;
  @Field(() => String) message!: string;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('AppWebhook')
class AppWebhook {
  @Field(() => [String]) methods!: string[];
  @Field(() => String) url!: string;
}

@Resolver(() => App)
export class DeployResolver {
  @Mutation(() => AppDeployment)
  deployApp(@Ctx() context: AppsContext, @IdArg() id: string): Promise<AppDeployment> {
    return deployApp(context, id);
  }

  @Mutation(() => [AppWebhook])
  rotateAppWebhookToken(@Ctx() context: AppsContext, @IdArg() id: string): Promise<AppWebhook[]> {
    return rotateWebhookToken(context, id);
  }

  @FieldResolver(() => [AppAccessEntry], {
    description: 'For editors: the entries of the deployed manifest.',
  })
  access(@Ctx() context: AppsContext, @Root('id') id: string): Promise<AppAccessEntry[]> {
    return listAccess(context, id);
  }

  @FieldResolver(() => [AppRole])
  roles(@Ctx() context: AppsContext, @Root('id') id: string): Promise<AppRole[]> {
    return listRoles(context, id);
  }

  @FieldResolver(() => [AppWebhook])
  webhooks(@Ctx() context: AppsContext, @Root('id') id: string): Promise<AppWebhook[]> {
    return listWebhooks(context, id);
  }

  @FieldResolver(() => [AppLogLine])
  logs(
    @Ctx() context: AppsContext,
    @Root('id') id: string,
    @OptionalText('level') level?: string,
    @OptionalInt('start') start?: number,
    @OptionalInt('limit') limit?: number,
  ): Promise<AppLogLine[]> {
    return listLogs(context, id, given({ level, start, limit }));
  }
}
