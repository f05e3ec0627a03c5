import { DateTime, JsonValue } from '@braid/subgraph';
import {
  Arg,
  Args,
  ArgsType,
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
import { done, given, IdArg, OptionalText, TextArg } from '../graphql.js';
import { patchText } from './patch-text.js';
import { getFile, readText, searchFiles } from './read-files.js';
import { deleteFile, updateFile, updateFiles } from './update-files.js';
import { addUploadToLibrary } from './upload-file.js';
import { createFolder, writeFile } from './write-file.js';

const optional = { nullable: true };

@ObjectType('LibraryFile', {
  description: "A file or folder of a library. An app's are in the library `App.libraryId`.",
})
export class LibraryFile {
  @Field(() => ID) id!: string;
  @Field(() => ID) libraryId!: string;
  @Field(() => ID, optional) parentId!: string | null;
  @Field(() => String) filename!: string;
  @Field(() => String) path!: string;
  @Field(() => Boolean) directory!: boolean;
  @Field(() => String, optional) contentType?: string;
  @Field(() => Float, optional) size?: number;
  @Field(() => String) ownerId!: string;
  @Field(() => String, optional) remoteUrl!: string | null;
  @Field(() => String, optional) remoteId!: string | null;
  @Field(() => Boolean) indexed!: boolean;
  @Field(() => DateTime, optional) indexedAt!: Date | null;
  @Field(() => DateTime, optional) indexingStartedAt!: Date | null;
  @Field(() => DateTime, optional) indexingErroredAt!: Date | null;
  @Field(() => String, optional) indexingErrorMessage!: string | null;
  @Field(() => Boolean, { ...optional, description: 'In `libraryFiles`.' }) canIndex?: boolean;
  @Field(() => Int, { ...optional, description: 'In `libraryFiles`.' }) runningDescendantsCount?: number;
  @Field(() => DateTime, optional) expiresAt!: Date | null;
  @Field(() => DateTime) modifiedAt!: Date;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) updatedAt!: Date;
}

@InputType('FileSort')
class FileSort {
  @Field(() => String) colId!: string;
  @Field(() => String, { defaultValue: 'ASC' }) sort!: string;
}

@ArgsType()
class FileSearch {
  @Field(() => ID) libraryId!: string;
  @Field(() => ID, optional) parentId?: string;
  @Field(() => String, optional) dir?: string;
  @Field(() => String, optional) q?: string;
  @Field(() => Int, optional) start?: number;
  @Field(() => Int, optional) end?: number;
  @Field(() => [FileSort], optional) sort?: FileSort[];
  @Field(() => Boolean, optional) dirOnly?: boolean;
}

@InputType('FileContentInput')
class FileContentInput {
  @Field(() => String) content!: string;
  @Field(() => String, optional) contentType?: string;
  @Field(() => String, { ...optional, description: 'utf8 or base64.' }) encoding?: string;
}

@InputType('FileOperation')
class FileOperation {
  @Field(() => String, { defaultValue: 'replace' }) op!: string;
  @Field(() => String) path!: string;
  @Field(() => JsonValue, optional) value?: unknown;
}

@Resolver()
export class FileResolver {
  @Query(() => [LibraryFile])
  libraryFiles(
    @Ctx() context: AppsContext,
    @Args(() => FileSearch) { libraryId, ...search }: FileSearch,
  ): Promise<LibraryFile[]> {
    return searchFiles(context, { library: libraryId }, given(search));
  }

  @Query(() => LibraryFile)
  libraryFile(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @IdArg('fileId') id: string,
  ): Promise<LibraryFile> {
    return getFile(context, { library }, id);
  }

  @Query(() => String, { description: 'For UTF-8 text of up to 16 MB.' })
  libraryFileText(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @TextArg('path') path: string,
  ): Promise<string> {
    return readText(context, { library }, path);
  }

  @Mutation(() => LibraryFile)
  async writeLibraryFile(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @TextArg('path') path: string,
    @Arg('input', () => FileContentInput) input: FileContentInput,
  ): Promise<LibraryFile> {
    return (await writeFile(context, { library }, path, given(input))).file;
  }

  @Mutation(() => LibraryFile)
  patchLibraryFile(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @TextArg('path') path: string,
    @Arg('patch', () => JsonValue, { description: 'Such as `{ operation: "append", text: "..." }`.' })
    patch: unknown,
  ): Promise<LibraryFile> {
    return patchText(context, { library }, path, patch);
  }

  @Mutation(() => LibraryFile)
  addUploadToLibrary(
    @Ctx() context: AppsContext,
    @IdArg('uploadId') uploadId: string,
    @Arg('libraryId', () => ID, optional) libraryId?: string,
    @OptionalText('path') path?: string,
  ): Promise<LibraryFile> {
    return addUploadToLibrary(context, { uploadId, libraryId, path });
  }

  @Mutation(() => LibraryFile)
  createLibraryFolder(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @TextArg('path') path: string,
  ): Promise<LibraryFile> {
    return createFolder(context, { library }, { path });
  }

  @Mutation(() => LibraryFile, { description: 'Renames with `/filename`, and moves with `/parentId`.' })
  updateLibraryFile(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @IdArg('fileId') id: string,
    @Arg('operations', () => [FileOperation]) operations: FileOperation[],
  ): Promise<LibraryFile> {
    return updateFile(context, { library }, id, operations);
  }

  @Mutation(() => Boolean, { description: "An operation's path is a glob and then a property." })
  updateLibraryFiles(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @Arg('operations', () => [FileOperation]) operations: FileOperation[],
  ): Promise<boolean> {
    return done(updateFiles(context, { library }, operations));
  }

  @Mutation(() => Boolean)
  deleteLibraryFile(
    @Ctx() context: AppsContext,
    @IdArg('libraryId') library: string,
    @IdArg('fileId') id: string,
  ): Promise<boolean> {
    return done(deleteFile(context, { library }, id));
  }
}
