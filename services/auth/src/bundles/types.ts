import { DateTime, JsonValue } from '@braid/subgraph';
import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';

@ObjectType('BundledOperation')
class BundledOperation {
  @Field(() => String, { nullable: true }) name!: string | null;
  @Field(() => String) type!: string;
  @Field(() => String) document!: string;
  @Field(() => String, { description: 'The SHA-256 of `document`, and its first persisted id.' })
  hash!: string;
  @Field(() => [String]) persistedIds!: string[];
}

@ObjectType('OperationBundle')
export class OperationBundle {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => Int) version!: number;
  @Field(() => [BundledOperation]) operations!: BundledOperation[];
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('OperationBundlePage')
export class OperationBundlePage {
  @Field(() => [OperationBundle]) items!: OperationBundle[];
  @Field(() => Int) total!: number;
}

@ObjectType('OperationBundleCheck')
export class OperationBundleCheck {
  @Field(() => Int) operationCount!: number;
  @Field(() => [String]) problems!: string[];
}

@ObjectType('OperationBundleGrant')
export class OperationBundleGrant {
  @Field(() => ID) id!: string;
  @Field(() => OperationBundle) bundle!: OperationBundle;
  @Field(() => ID) clientId!: string;
  @Field(() => String) environment!: string;
  @Field(() => JsonValue) variables!: unknown;
  @Field(() => DateTime) grantedAt!: Date;
}

@ObjectType('OperationBundleRequest')
export class OperationBundleRequest {
  @Field(() => ID) id!: string;
  @Field(() => ID) clientId!: string;
  @Field(() => String) name!: string;
  @Field(() => [String]) documents!: string[];
  @Field(() => String, { nullable: true }) reason!: string | null;
  @Field(() => String) environment!: string;
  @Field(() => String, { description: 'pending, approved or declined.' }) status!: string;
  @Field(() => String, { nullable: true }) note!: string | null;
  @Field(() => ID, { nullable: true }) bundleId!: string | null;
  @Field(() => [String], { nullable: true, description: 'Of the grant, in the reply to an approval.' })
  warnings?: string[];
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('OperationKitFile')
class OperationKitFile {
  @Field(() => String) name!: string;
  @Field(() => String) text!: string;
}

@ObjectType('OperationKit')
export class OperationKit {
  @Field(() => String) bundle!: string;
  @Field(() => [String]) fixedVariables!: string[];
  @Field(() => [String], { description: 'Operations that no longer fit, and are left out.' })
  broken!: string[];
  @Field(() => [OperationKitFile]) files!: OperationKitFile[];
}

@InputType('CheckOperationBundleInput')
export class CheckOperationBundleInput {
  @Field(() => [String], {
    description: "Each is GraphQL, or the JSON of Apollo's or Code Generator's manifest.",
  })
  documents!: string[];
  @Field(() => String, {
    nullable: true,
    description: "Whose tables to check against. By default, the request's.",
  })
  environmentName?: string;
}

@InputType('CreateOperationBundleInput')
export class CreateOperationBundleInput extends CheckOperationBundleInput {
  @Field(() => String) name!: string;
}

@InputType('RevokeOperationBundleInput')
export class RevokeOperationBundleInput {
  @Field(() => ID, { description: 'An id, `name@version`, or a name for its newest version.' })
  bundleId!: string;
  @Field(() => ID) clientId!: string;
  @Field(() => String, { nullable: true, description: 'By default, master.' }) environmentName?: string;
}

@InputType('GrantOperationBundleInput')
export class GrantOperationBundleInput extends RevokeOperationBundleInput {
  @Field(() => JsonValue, { nullable: true, description: 'Values that replace whatever the partner sends.' })
  variables?: unknown;
  @Field(() => [String], {
    nullable: true,
    description: 'Names that an earlier grant fixed, and that the partner may now fill. The rest carry over.',
  })
  clearVariables?: string[];
}
