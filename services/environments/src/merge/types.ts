import { DateTime, UserReference } from '@braid/subgraph';
import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { Outcome } from '../outcome.js';

@ObjectType('BrokenOperation', {
  description: "A granted operation of a partner's that a change would break.",
})
class BrokenOperation {
  @Field(() => String) operation!: string;
  @Field(() => String) bundle!: string;
  @Field(() => ID) clientId!: string;
  @Field(() => String) clientName!: string;
  @Field(() => DateTime, { nullable: true }) lastUsedAt!: string | null;
  @Field(() => String) reason!: string;
}

@ObjectType('AccessChange', {
  description: 'A change to a table policy, to row security, or to a view or function that they rest on.',
})
export class AccessChange {
  @Field(() => String) objectName!: string;
  @Field(() => String) oldRule!: string;
  @Field(() => String) newRule!: string;
  @Field(() => Boolean, { description: 'False only where nobody can reach more afterwards.' })
  widensAccess!: boolean;
}

@ObjectType('SchemaChange')
class SchemaChange {
  @Field(() => ID, { description: 'Stable between two diffs of the same schemas.' }) id!: string;
  @Field(() => String, { description: 'TABLE_CREATED, COLUMN_ADDED, COLUMN_TYPE_CHANGED and so on.' })
  changeType!: string;
  @Field(() => String) objectName!: string;
  @Field(() => String, { nullable: true }) table!: string | null;
  @Field(() => String) sql!: string;
  @Field(() => Boolean) isBreaking!: boolean;
  @Field(() => Boolean) selectedByDefault!: boolean;
  @Field(() => [ID]) dependsOn!: string[];
  @Field(() => [String]) hazards!: string[];
  @Field(() => [AccessChange]) accessChanges!: AccessChange[];
  @Field(() => [BrokenOperation]) brokenOperations!: BrokenOperation[];
}

@ObjectType('SchemaConflict', {
  description: "Applies the source's side only when its id is in `changeIds`.",
})
class SchemaConflict {
  @Field(() => ID) id!: string;
  @Field(() => String) objectName!: string;
  @Field(() => String, { nullable: true }) table!: string | null;
  @Field(() => String) source!: string;
  @Field(() => String) target!: string;
  @Field(() => Boolean, { description: "Whether it is breaking to take the source's side." })
  isBreaking!: boolean;
  @Field(() => [String], { description: 'The tables, columns and sequences whose data that would lose.' })
  dataLostIn!: string[];
  @Field(() => [String], { description: "Of taking the source's side: `data loss` and `widens access`." })
  hazards!: string[];
  @Field(() => [AccessChange]) accessChanges!: AccessChange[];
  @Field(() => [BrokenOperation]) brokenOperations!: BrokenOperation[];
}

@ObjectType('EnvironmentDiff')
export class EnvironmentDiff {
  @Field(() => [SchemaChange]) changes!: SchemaChange[];
  @Field(() => [SchemaConflict]) conflicts!: SchemaConflict[];
  @Field(() => [String], { description: 'Objects that differ, and that a merge cannot carry.' })
  unsupported!: string[];
  @Field(() => String) fingerprint!: string;
}

@ObjectType('MergeResult')
export class MergeResult extends Outcome {
  @Field(() => ID, { nullable: true }) migrationId?: string;
  @Field(() => Int) changesApplied!: number;
  @Field(() => ID, { nullable: true }) backupId?: string | null;
  @Field(() => Int, { nullable: true, description: "Counts from 0, in the migration's `changes`." })
  failedChangeIndex?: number | null;
}

@ObjectType('Migration')
export class Migration {
  @Field(() => ID) id!: string;
  @Field(() => String) sourceEnvironment!: string;
  @Field(() => String) targetEnvironment!: string;
  @Field(() => String, { description: 'running, succeeded, failed or rolled_back.' }) status!: string;
  @Field(() => [SchemaChange]) changes!: SchemaChange[];
  @Field(() => ID, { nullable: true }) backupId!: string | null;
  @Field(() => String, { nullable: true }) failureReason!: string | null;
  @Field(() => Int, { nullable: true }) failedChangeIndex!: number | null;
  @Field(() => UserReference, { nullable: true }) appliedBy!: UserReference;
  @Field(() => DateTime) createdAt!: Date;
}

@InputType('EnvironmentDiffInput')
export class EnvironmentDiffInput {
  @Field(() => String) projectId!: string;
  @Field(() => String) sourceEnvironment!: string;
  @Field(() => String) targetEnvironment!: string;
}

@InputType('MergeEnvironmentInput')
export class MergeEnvironmentInput extends EnvironmentDiffInput {
  @Field(() => [ID], { nullable: true, description: 'Left out, the changes that are selected by default.' })
  changeIds?: string[] | null;
  @Field(() => String, { nullable: true, description: 'From the reviewed diff. A stale one is refused.' })
  fingerprint?: string | null;
  @Field(() => Boolean, {
    defaultValue: false,
    description: "Tries the target's real rows, and changes nothing.",
  })
  dryRun!: boolean;
}
