import { JsonValue } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { DatasetsContext } from '../context.js';
import { deleteField, lockFields, synchroniseFields } from './manage-fields.js';
import { getField, getMapping, listFields } from './read-fields.js';
import { createField, updateField } from './save-field.js';

@ObjectType('DatasetField')
export class DatasetField {
  @Field(() => String) name!: string;
  @Field(() => String) label!: string;
  @Field(() => String, { description: 'string, number, date, boolean, object or geo_point.' })
  dataType!: string;
  @Field(() => Int) position!: number;
  @Field(() => Boolean) visible!: boolean;
  @Field(() => Boolean) locked!: boolean;
  @Field(() => Boolean) searchable!: boolean;
  @Field(() => Boolean) sortable!: boolean;
  @Field(() => Boolean) filterable!: boolean;
  @Field(() => Boolean) calculated!: boolean;
  @Field(() => JsonValue, { nullable: true }) format?: unknown;
  @Field(() => String, { nullable: true }) script?: string | null;
  @Field(() => String, { nullable: true }) scriptLang?: string;
  @Field(() => String, { nullable: true }) fieldId?: string;
  @Field(() => String, { nullable: true }) sourceTable?: string;
  @Field(() => String, { nullable: true }) sourceField?: string;
  @Field(() => JsonValue, { nullable: true }) sample?: unknown;
}

@ObjectType('FieldSync')
class FieldSync {
  @Field(() => Int) added!: number;
  @Field(() => Int) updated!: number;
  @Field(() => Int) removed!: number;
  @Field(() => [DatasetField]) fields!: DatasetField[];
}

@InputType('UpdateDatasetFieldInput')
class UpdateDatasetFieldInput {
  @Field(() => String, { nullable: true }) label?: string;
  @Field(() => String, { nullable: true }) dataType?: string;
  @Field(() => Int, { nullable: true }) position?: number;
  @Field(() => Boolean, { nullable: true }) visible?: boolean;
  @Field(() => Boolean, { nullable: true }) locked?: boolean;
  @Field(() => Boolean, { nullable: true }) searchable?: boolean;
  @Field(() => Boolean, { nullable: true }) sortable?: boolean;
  @Field(() => Boolean, { nullable: true }) filterable?: boolean;
  @Field(() => JsonValue, { nullable: true }) format?: unknown;
  @Field(() => String, { nullable: true }) script?: string;
  @Field(() => String, { nullable: true }) scriptLang?: string;
}

@InputType('CreateDatasetFieldInput')
class CreateDatasetFieldInput extends UpdateDatasetFieldInput {
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) fieldId?: string;
  @Field(() => Boolean, { nullable: true }) lockFieldId?: boolean;
}

@Resolver()
export class DatasetFieldResolver {
  @Query(() => [DatasetField])
  datasetFields(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('sample', () => Boolean, { defaultValue: false }) sample: boolean,
  ): Promise<DatasetField[]> {
    return listFields(context, id, { sample });
  }

  @Query(() => DatasetField)
  datasetField(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('name', () => String) name: string,
  ): Promise<DatasetField> {
    return getField(context, id, name);
  }

  @Query(() => JsonValue)
  datasetMapping(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<object> {
    return getMapping(context, id);
  }

  @Mutation(() => DatasetField)
  createDatasetField(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => CreateDatasetFieldInput) input: CreateDatasetFieldInput,
  ): Promise<DatasetField> {
    return createField(context, id, input);
  }

  @Mutation(() => DatasetField)
  updateDatasetField(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('name', () => String) name: string,
    @Arg('input', () => UpdateDatasetFieldInput) input: UpdateDatasetFieldInput,
  ): Promise<DatasetField> {
    return updateField(context, id, name, input);
  }

  @Mutation(() => Boolean)
  async deleteDatasetField(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('name', () => String) name: string,
  ): Promise<boolean> {
    await deleteField(context, id, name);
    return true;
  }

  @Mutation(() => [String])
  async lockDatasetFields(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('fieldIds', () => [String]) fieldIds: string[],
    @Arg('lock', () => Boolean) lock: boolean,
  ): Promise<string[]> {
    return (await lockFields(context, id, { fieldIds, lock })).fields;
  }

  @Mutation(() => FieldSync)
  syncDatasetFields(@Ctx() context: DatasetsContext, @Arg('id', () => ID) id: string): Promise<FieldSync> {
    return synchroniseFields(context, id);
  }
}
