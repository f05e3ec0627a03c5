import { DateTime } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { EnvironmentsContext } from '../context.js';
import { AccessChange } from '../merge/types.js';
import { Outcome, outcomeOf } from '../outcome.js';
import { createBackup } from './create-backup.js';
import { listBackups } from './list-backups.js';
import { restoreBackup } from './restore-backup.js';

@ObjectType('Backup')
class Backup {
  @Field(() => ID) id!: string;
  @Field(() => String) environmentName!: string;
  @Field(() => String, { description: 'manual, pre_merge or pre_restore.' }) kind!: string;
  @Field(() => String, { nullable: true }) label!: string | null;
  @Field(() => String, { description: 'running, completed or failed.' }) status!: string;
  @Field(() => String, { nullable: true, description: 'SHA-256 of the archive.' }) checksum!: string | null;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('BackupResult')
class BackupResult extends Outcome {
  @Field(() => Backup, { nullable: true }) backup?: Backup;
  @Field(() => [AccessChange], {
    nullable: true,
    description: 'The policies that a restore changed, or in a dry run would change.',
  })
  policyChanges?: AccessChange[];
}

@InputType('CreateBackupInput')
class CreateBackupInput {
  @Field(() => String) projectId!: string;
  @Field(() => String) environmentName!: string;
  @Field(() => String, { nullable: true }) label?: string | null;
}

@InputType('RestoreBackupInput')
class RestoreBackupInput {
  @Field(() => String) projectId!: string;
  @Field(() => ID) backupId!: string;
  @Field(() => String, { description: 'An environment to replace, or the name of a new one.' })
  targetEnvironment!: string;
  @Field(() => Boolean, {
    nullable: true,
    description: 'Checks the backup and lists `policyChanges`, and changes nothing.',
  })
  dryRun?: boolean | null;
}

@Resolver()
export class BackupResolver {
  @Query(() => [Backup], { description: 'Newest first.' })
  environmentBackups(
    @Ctx() context: EnvironmentsContext,
    @Arg('projectId', () => String) projectId: string,
    @Arg('environmentName', () => String, { nullable: true }) environmentName?: string | null,
  ): Promise<Backup[]> {
    return listBackups(context, projectId, environmentName);
  }

  @Mutation(() => BackupResult)
  createBackup(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => CreateBackupInput) input: CreateBackupInput,
  ): Promise<BackupResult> {
    return outcomeOf(createBackup(context, input));
  }

  @Mutation(() => BackupResult)
  restoreBackup(
    @Ctx() context: EnvironmentsContext,
    @Arg('input', () => RestoreBackupInput) input: RestoreBackupInput,
  ): Promise<BackupResult> {
    return outcomeOf(restoreBackup(context, input));
  }
}
