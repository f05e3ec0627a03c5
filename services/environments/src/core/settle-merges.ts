import { setTimeout as sleep } from 'node:timers/promises';
import type { ErrorCode } from '@braid/errors';
import { publish } from '@braid/events';
import type { Resources } from '../context.js';
import type { Migration } from '../generated/client.js';
import { accessChanges } from '../schema/diff/access.js';
import type { TrackedSchema } from '../schema/tracking/tracked-schema.js';
import { eventScopeOf } from './environment.js';
import { recordAccessChanges } from './record-access-changes.js';
import { saveSchema, storedSchemaOf } from './refresh-schema.js';

export interface Failure {
  code: ErrorCode;
  failureReason: string;
  failedChangeIndex: number | null;
}

const INTERRUPTED: Failure = {
  code: 'UNAVAILABLE',
  failureReason: 'Braid stopped during the merge. Nothing was applied.',
  failedChangeIndex: null,
};

export const connectionLabelOf = ({ id }: Pick<Migration, 'id'>): string => `braid merge ${id}`;

/**
 * Writes down how the environment's running merge ended, and unlocks it. The caller holds the lock.
 *
 * The merge commits as the environment's role, which cannot touch the history. So the history asks PostgreSQL
 * what became of that transaction, which is as true after `kill -9` as after an ordinary end.
 */
export async function settleMerges(
  resources: Resources,
  environmentId: string,
  { failureReason, failedChangeIndex } = INTERRUPTED,
): Promise<void> {
  const { prisma } = resources;
  for (const migration of await prisma.migration.findMany({
    where: { targetEnvironmentId: environmentId, status: 'running' },
  })) {
    const schemaJson = (await hasCommitted(resources, migration)) ? migration.pendingSchema : null;
    await prisma.$transaction(async (transaction) => {
      const { count } = await transaction.migration.updateMany({
        where: { id: migration.id, status: 'running' },
        data: {
          pendingSchema: null,
          ...(schemaJson ? { status: 'succeeded' } : { status: 'failed', failureReason, failedChangeIndex }),
        },
      });
      if (count === 0) return;
      const target = await transaction.environment.update({
        where: { id: environmentId },
        data: { status: 'active' },
      });
      if (!schemaJson) return;

      const before = await storedSchemaOf({ prisma: transaction }, target.storageName);
      const changes = accessChanges(before.objects, (JSON.parse(schemaJson) as TrackedSchema).objects);
      await recordAccessChanges(transaction, target, changes, {
        userId: migration.appliedById,
        through: 'merge',
      });
      await saveSchema(transaction, target, target.storageName, schemaJson);
      const { subject, data } = eventScopeOf(target);
      const details = { migrationId: migration.id, userId: migration.appliedById };
      await publish(transaction, {
        type: 'environments.environment-merged.v1',
        subject,
        data: { ...data, ...details },
      });
    });
  }
}

async function hasCommitted({ database: { pool } }: Resources, migration: Migration): Promise<boolean> {
  for (;;) {
    // A dead process's statement runs on, and holds its table locks, until it is ended.
    await pool.query(
      'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = $1',
      [connectionLabelOf(migration)],
    );
    const { rows } = await pool.query<{ status: string | null }>(
      'SELECT pg_xact_status($1::xid8) AS status',
      [migration.transactionId],
    );
    if (rows[0]?.status !== 'in progress') return rows[0]?.status === 'committed';
    await sleep(50);
  }
}
