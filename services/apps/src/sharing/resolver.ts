import { listShares, removeShare, setShare, ShareType, transferOwner } from '@braid/shares';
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
  Resolver,
  Root,
} from 'type-graphql';
import { toApp } from '../apps/app.js';
import { App } from '../apps/resolver.js';
import type { AppsContext } from '../context.js';
import { done, given, IdArg, TextArg } from '../graphql.js';
import { appKind } from '../ownership/kinds.js';
import { listAudiences, setAudiences } from './audiences.js';
import { createLink, listLinks, revokeLink } from './links.js';

const optional = { nullable: true };

@ObjectType('AppLink')
class AppLink {
  @Field(() => ID) id!: string;
  @Field(() => String, optional) name!: string | null;
  @Field(() => String) token!: string;
  @Field(() => String) url!: string;
  @Field(() => [String]) roles!: string[];
  @Field(() => DateTime, optional) expiresAt!: Date | null;
  @Field(() => DateTime) createdAt!: Date;
}

@InputType('AppLinkInput')
class AppLinkInput {
  @Field(() => ID) appId!: string;
  @Field(() => String, optional) name?: string;
  @Field(() => [String], optional) roles?: string[];
  @Field(() => DateTime, optional) expiresAt?: Date;
}

@ObjectType('AppAudience', {
  description: 'End users who may open an app, and the roles that they get in it.',
})
@InputType('AppAudienceInput')
class AppAudience {
  @Field(() => String) environment!: string;
  @Field(() => String, optional) endUserRole?: string;
  @Field(() => ID, optional) endUserId?: string;
  @Field(() => [String]) roles!: string[];
}

@Resolver(() => App)
export class SharingResolver {
  /** A draft has its app's. */
  @FieldResolver(() => [ShareType])
  shares(
    @Ctx() context: AppsContext,
    @Root('id') id: string,
    @Root('editingId') editingId: string | null,
  ): Promise<ShareType[]> {
    return listShares(appKind, context, editingId ?? id);
  }

  @FieldResolver(() => [AppLink])
  links(@Ctx() context: AppsContext, @Root('id') id: string): Promise<AppLink[]> {
    return listLinks(context, id);
  }

  @FieldResolver(() => [AppAudience])
  audiences(@Ctx() context: AppsContext, @Root('id') id: string): Promise<AppAudience[]> {
    return listAudiences(context, id);
  }

  @Mutation(() => App)
  async transferApp(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @TextArg('ownerId') owner: string,
  ): Promise<App> {
    return toApp(context, await transferOwner(appKind, context, id, { id: owner }));
  }

  @Mutation(() => ShareType)
  shareApp(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @TextArg('principalId') principalId: string,
    @Arg('accessLevel', () => Int) accessLevel: number,
    @Arg('roles', () => [String], optional) roles?: string[],
  ): Promise<ShareType> {
    return setShare(appKind, context, id, principalId, given({ accessLevel, roles }));
  }

  @Mutation(() => Boolean)
  unshareApp(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @TextArg('principalId') principalId: string,
  ): Promise<boolean> {
    return done(removeShare(appKind, context, id, principalId));
  }

  @Mutation(() => [AppAudience])
  setAppAudiences(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @Arg('audiences', () => [AppAudience]) audiences: AppAudience[],
  ): Promise<AppAudience[]> {
    return setAudiences(context, id, audiences.map(given));
  }

  @Mutation(() => AppLink)
  createAppLink(
    @Ctx() context: AppsContext,
    @Arg('input', () => AppLinkInput) input: AppLinkInput,
  ): Promise<AppLink> {
    return createLink(context, given(input));
  }

  @Mutation(() => Boolean)
  revokeAppLink(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(revokeLink(context, id));
  }
}
