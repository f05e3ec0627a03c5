import { JsonValue } from '@braid/subgraph';
import { Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { AppsContext } from '../context.js';
import { JsonArg } from '../graphql.js';
import { readSettings, updateSettings } from './settings.js';

@Resolver()
export class SettingsResolver {
  @Query(() => JsonValue, { description: "The project's settings for apps, without their secrets." })
  appSettings(@Ctx() context: AppsContext): Promise<object> {
    return readSettings(context);
  }

  @Mutation(() => JsonValue)
  updateAppSettings(
    @Ctx() context: AppsContext,
    @JsonArg('sections', 'Null removes one.') sections: unknown,
  ): Promise<object> {
    return updateSettings(context, sections);
  }
}
