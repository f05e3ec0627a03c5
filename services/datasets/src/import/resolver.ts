import { JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, Float, ObjectType, Query, Resolver } from 'type-graphql';
import type { DatasetsContext } from '../context.js';
import { previewUpload } from './preview.js';

@ObjectType('PreviewField')
class PreviewField {
  @Field(() => String) name!: string;
  @Field(() => String) dataType!: string;
}

@ObjectType('UploadPreview')
class UploadPreview {
  @Field(() => JsonValue, { description: 'How the file was read, in the terms of `uploadOptions`.' })
  detected!: object;
  @Field(() => [PreviewField]) fields!: PreviewField[];
  @Field(() => [JsonValue], { description: 'The first 50.' }) records!: object[];
  @Field(() => Float) total!: number;
}

@Resolver()
export class ImportResolver {
  @Query(() => UploadPreview, { description: 'What importing the upload would give.' })
  previewUpload(
    @Ctx() context: DatasetsContext,
    @Arg('upload', () => String) upload: string,
    @Arg('uploadOptions', () => JsonValue, { nullable: true }) uploadOptions?: unknown,
  ): Promise<UploadPreview> {
    return previewUpload(context, { upload, uploadOptions: uploadOptions ?? undefined });
  }
}
