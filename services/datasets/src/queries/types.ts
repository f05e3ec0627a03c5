import { OwnedType } from '@braid/shares';
import { DateTime, JsonValue } from '@braid/subgraph';
import { ArgsType, Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { OwnedSearch } from '../ownership/resolver.js';

@ObjectType('SavedQuery')
export class SavedQuery extends OwnedType {
  @Field(() => String, { description: 'sql, i5-ql or flow.' }) language!: string;
  @Field(() => ID, { nullable: true }) datasourceId!: string | null;
  @Field(() => JsonValue) payload!: unknown;
  @Field(() => JsonValue) inputs!: unknown;
  @Field(() => JsonValue) flow!: unknown;
  @Field(() => JsonValue, { nullable: true, description: 'Formatting, by column.' }) fields!: unknown;
  @Field(() => JsonValue) settings!: unknown;
  @Field(() => Boolean) embedded!: boolean;
  @Field(() => DateTime) defnUpdatedAt!: Date;
}

@ObjectType('SavedQueryPage')
export class SavedQueryPage {
  @Field(() => [SavedQuery]) items!: SavedQuery[];
  @Field(() => Int) total!: number;
}

@InputType('SavedQueryInput')
export class SavedQueryInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) description?: string;
  @Field(() => String, { nullable: true }) language?: string;
  @Field(() => ID, { nullable: true }) datasourceId?: string;
  @Field(() => JsonValue, { nullable: true }) payload?: unknown;
  @Field(() => JsonValue, { nullable: true }) inputs?: unknown;
  @Field(() => JsonValue, { nullable: true }) flow?: unknown;
  @Field(() => JsonValue, { nullable: true }) fields?: unknown;
  @Field(() => JsonValue, { nullable: true }) settings?: unknown;
}

@ArgsType()
export class QuerySearch extends OwnedSearch {
  @Field(() => ID, { nullable: true }) datasource?: string;
}

@ArgsType()
export class WithParams {
  @Field(() => ID) id!: string;
  @Field(() => JsonValue, { nullable: true }) params?: unknown;
}

@ArgsType()
export class Execution extends WithParams {
  @Field(() => Int, { nullable: true }) limit?: number;
}

@ArgsType()
export class Running extends WithParams {
  @Field(() => String, { nullable: true }) progress?: string;
  @Field(() => Int, { nullable: true, description: 'In milliseconds.' }) ttl?: number;
}

@ArgsType()
export class Standalone extends WithParams {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) description?: string;
  @Field(() => Boolean, { nullable: true }) shared?: boolean;
  @Field(() => String, { nullable: true }) folderId?: string;
  @Field(() => String, { nullable: true }) progress?: string;
}
