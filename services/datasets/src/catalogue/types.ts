import { OwnedType } from '@braid/shares';
import { DateTime, JsonValue } from '@braid/subgraph';
import { Field, Float, ID, InputType, ObjectType } from 'type-graphql';
import { DatasetField } from '../fields/resolver.js';

@ObjectType('Dataset')
export class Dataset extends OwnedType {
  @Field(() => String, { description: 'datasource, upload, external or query.' }) type!: string;
  @Field(() => Float, { description: 'The rows that the caller may read.' }) records!: number;
  @Field(() => Float, { description: 'In bytes.' }) size!: number;
  @Field(() => [DatasetField]) fields!: DatasetField[];
  @Field(() => JsonValue, { nullable: true }) flow!: unknown;
  @Field(() => JsonValue) settings!: unknown;
  @Field(() => JsonValue) params!: unknown;
  @Field(() => ID, { nullable: true }) datasourceId!: string | null;
  @Field(() => ID, { nullable: true }) queryId!: string | null;
  @Field(() => Boolean, { description: 'Whoever may read its query may read it.' }) sharedAsQuery!: boolean;
  @Field(() => String, { nullable: true, description: 'Its own SQL.' }) query!: string | null;
  @Field(() => Float, { nullable: true, description: 'In milliseconds.' }) ttl!: number | null;
  @Field(() => [ID]) tags!: string[];
  @Field(() => Boolean) favorite!: boolean;
  @Field(() => Boolean) embedded!: boolean;
  @Field(() => String) esIndex!: string;
  @Field(() => DateTime, { nullable: true }) dataUpdatedAt!: Date | null;
}

@InputType('UpdateDatasetInput')
export class UpdateDatasetInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) description?: string;
  @Field(() => JsonValue, { nullable: true }) flow?: unknown;
  @Field(() => JsonValue, { nullable: true }) settings?: unknown;
  @Field(() => ID, { nullable: true }) datasourceId?: string;
  @Field(() => String, { nullable: true, description: 'SQL.' }) query?: string;
  @Field(() => JsonValue, { nullable: true }) params?: unknown;
  @Field(() => Boolean, { nullable: true }) sharedAsQuery?: boolean;
}

@InputType('CreateDatasetInput')
export class CreateDatasetInput {
  @Field(() => String, { description: 'The slug.' }) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description?: string;
  @Field(() => String, { nullable: true }) type?: string;
  @Field(() => JsonValue, { nullable: true }) flow?: unknown;
  @Field(() => JsonValue, { nullable: true }) settings?: unknown;
  @Field(() => ID, { nullable: true }) datasourceId?: string;
  @Field(() => String, { nullable: true, description: 'SQL.' }) query?: string;
  @Field(() => JsonValue, { nullable: true }) params?: unknown;
  @Field(() => JsonValue, { nullable: true, description: 'A list of records.' }) data?: unknown;
  @Field(() => String, { nullable: true }) upload?: string;
  @Field(() => ID, { nullable: true }) queryId?: string;
  @Field(() => JsonValue, { nullable: true }) uploadOptions?: unknown;
  @Field(() => String, { nullable: true }) progress?: string;
  @Field(() => String, { nullable: true }) esIndex?: string;
}
