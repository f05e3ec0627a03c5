import { JsonValue } from '@braid/subgraph';
import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  Float,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { App } from '../apps/resolver.js';
import type { AppsContext } from '../context.js';
import { IdArg, TextArg } from '../graphql.js';
import { callRoute } from '../server-code/call-route.js';
import { contextOf } from './page.js';
import { issueToken } from './tokens.js';
import { openView } from './view.js';
import { listWidgets } from './widgets.js';

@ObjectType('AppWidget')
class AppWidget {
  @Field(() => String) id!: string;
  @Field(() => String, { nullable: true }) label?: string;
  @Field(() => JsonValue, { description: '`{ w, h }`, in grid units.' }) size!: unknown;
  @Field(() => Float, { nullable: true, description: 'In seconds.' }) refresh?: number;
  @Field(() => String) url!: string;
}

@ObjectType('AppView')
class AppView {
  @Field(() => String, {
    description: 'Opens the app for an hour with no other credential, as in an iframe.',
  })
  url!: string;
  @Field(() => JsonValue, { description: 'What the page gets as `window.__INFORMER__`.' }) context!: unknown;
}

@ObjectType('AppRouteReply')
class AppRouteReply {
  @Field(() => Int) status!: number;
  @Field(() => JsonValue, { nullable: true }) body!: unknown;
}

@Resolver(() => App)
export class ViewResolver {
  @FieldResolver(() => [AppWidget])
  widgets(@Ctx() context: AppsContext, @Root('id') id: string): Promise<AppWidget[]> {
    return listWidgets(context, id);
  }

  @Query(() => AppView)
  async appView(@Ctx() context: AppsContext, @IdArg() id: string): Promise<AppView> {
    const view = await openView(context, id);
    const token = view.viewer ? issueToken(context, view.app.id, view.viewer) : '';
    return { url: `/api/app-views/${token}/`, context: contextOf(view, { token, theme: 'light' }) };
  }

  @Mutation(() => AppRouteReply, { description: "Runs one of the app's server routes as the caller." })
  callAppRoute(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @TextArg('method') method: string,
    @TextArg('path') path: string,
    @Arg('body', () => JsonValue, { nullable: true }) body?: unknown,
  ): Promise<AppRouteReply> {
    return callRoute(context, id, { method, path, body });
  }
}
