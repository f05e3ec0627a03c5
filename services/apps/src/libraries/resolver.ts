import { listShares, removeShare, setShare, ShareType, transferOwner, OwnedType } from '@braid/shares';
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
import { done, given, IdArg, OptionalInt, OptionalText, TextArg } from '../graphql.js';
import { libraryKind } from '../ownership/kinds.js';
import {
  createLibrary,
  deleteLibrary,
  getLibrary,
  listLibraries,
  toLibrary,
  updateLibrary,
} from './libraries.js';
import { createSnapshot, listSnapshots, restoreSnapshot } from './snapshots.js';

@ObjectType('Library')
class Library extends OwnedType {}

@ObjectType('LibraryPage')
class LibraryPage {
  @Field(() => [Library]) items!: Library[];
  @Field(() => Int) total!: number;
}

@ObjectType('LibrarySnapshot')
class LibrarySnapshot {
  @Field(() => ID) id!: string;
  @Field(() => Int) fileCount!: number;
  @Field(() => String) trigger!: string;
  @Field(() => DateTime) createdAt!: Date;
}

@InputType('LibraryInput')
class LibraryInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true, description: 'Only for a new library.' }) slug?: string;
  @Field(() => String, { nullable: true }) description?: string;
}

@Resolver(() => Library)
export class LibraryResolver {
  @Query(() => LibraryPage)
  libraries(
    @Ctx() context: AppsContext,
    @OptionalText('q') q?: string,
    @OptionalText('sort') sort?: string,
    @OptionalInt('start') start?: number,
    @OptionalInt('limit') limit?: number,
  ): Promise<LibraryPage> {
    return listLibraries(context, given({ q, sort, start, limit }));
  }

  @Query(() => Library)
  library(@Ctx() context: AppsContext, @IdArg() id: string): Promise<Library> {
    return getLibrary(context, id);
  }

  @FieldResolver(() => [ShareType])
  shares(@Ctx() context: AppsContext, @Root('id') id: string): Promise<ShareType[]> {
    return listShares(libraryKind, context, id);
  }

  @Query(() => [LibrarySnapshot])
  librarySnapshots(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
  ): Promise<LibrarySnapshot[]> {
    return listSnapshots(context, { library });
  }

  @Mutation(() => Library)
  createLibrary(
    @Ctx() context: AppsContext,
    @Arg('input', () => LibraryInput) input: LibraryInput,
  ): Promise<Library> {
    return createLibrary(context, input);
  }

  @Mutation(() => Library)
  updateLibrary(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @Arg('input', () => LibraryInput) input: LibraryInput,
  ): Promise<Library> {
    return updateLibrary(context, id, input);
  }

  @Mutation(() => Boolean)
  deleteLibrary(@Ctx() context: AppsContext, @IdArg() id: string): Promise<boolean> {
    return done(deleteLibrary(context, id));
  }

  @Mutation(() => Library)
  async transferLibrary(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @TextArg('ownerId') owner: string,
  ): Promise<Library> {
    return toLibrary(context, await transferOwner(libraryKind, context, id, { id: owner }));
  }

  @Mutation(() => ShareType)
  shareLibrary(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @TextArg('principalId') principalId: string,
    @Arg('accessLevel', () => Int) accessLevel: number,
  ): Promise<ShareType> {
    return setShare(libraryKind, context, id, principalId, { accessLevel });
  }

  @Mutation(() => Boolean)
  unshareLibrary(
    @Ctx() context: AppsContext,
    @IdArg() id: string,
    @TextArg('principalId') principalId: string,
  ): Promise<boolean> {
    return done(removeShare(libraryKind, context, id, principalId));
  }

  @Mutation(() => LibrarySnapshot)
  createLibrarySnapshot(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @OptionalInt('limit') limit?: number,
    @OptionalText('trigger') trigger?: string,
  ): Promise<LibrarySnapshot> {
    return createSnapshot(context, { library }, given({ limit, trigger }));
  }

  @Mutation(() => Int, { description: 'Returns the number of files.' })
  async restoreLibrarySnapshot(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @IdArg('snapshotId') snapshotId: string,
  ): Promise<number> {
    return (await restoreSnapshot(context, { library }, snapshotId)).fileCount;
  }
}
