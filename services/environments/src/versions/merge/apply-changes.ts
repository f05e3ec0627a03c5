import { setTimeout as sleep } from 'node:timers/promises';
import { BraidError } from '@braid/errors';
import { LONG_WORK_MS, toSqlError, withSession } from '@braid/user-sql';
import type pg from 'pg';
import type { Resources } from '../../context.js';
import type { Environment } from '../../core/environment.js';
import { readCatalog } from '../../schema/catalog/read-catalog.js';
import type { Diff, PlannedChanges } from '../../schema/diff/diff.js';
import { runSteps, StepFailure } from '../../schema/plan/run-steps.js';
import { adopt } from '../../schema/tracking/adopt.js';
import { absorb } from '../../schema/tracking/history.js';
import type { TrackedSchema } from '../../schema/tracking/tracked-schema.js';
import { syncCaptureTriggers } from '../../storage/capture-triggers.js';

/** Readers queue behind a waiting ALTER, so it waits only this long, steps aside, and tries again. */
const LOCK_TIMEOUT_MS = 100;
const LOCK_PAUSE_MS = 400;
const LOCK_PATIENCE_MS = 60_000;
const LOCK_FAILURES = ['55P03', '40P01'];

export interface Attempt {
  target: Environment;
  diff: Diff;
  planned: PlannedChanges;
  /** Names the connection, so that recovery can end it. */
  label: string;
  /** Called with the transaction still open. Without it, the transaction is rolled back. */
  beforeCommit?: (transactionId: string, schema: TrackedSchema) => Promise<unknown>;
}

/** Applies a plan to the target in one transaction, as the target's own role. */
export function applyChanges(
  resources: Resources,
  { target, diff, planned, label, beforeCommit }: Attempt,
): Promise<void> {
  const apply = async (client: pg.Client): Promise<void> => {
    await runWhenUnlocked(client, target.storageName, planned);

    const promised = absorb(diff.target, diff.source, planned.merged);
    const { schema, differences } = adopt(promised, await readCatalog(client, target.storageName));
    if (differences.length > 0) {
      throw new BraidError(
        'CONFLICT',
        `The result is not what the plan promised: ${differences.join('; ')}.`,
      );
    }
    await syncCaptureTriggers(resources, client, target.id, schema);
    if (!beforeCommit) {
      await client.query('ROLLBACK');
      return;
    }
    const { rows } = await client.query<{ id: string }>('SELECT pg_current_xact_id()::text AS id');
    await beforeCommit(rows[0]?.id ?? '', schema);
    await client.query('COMMIT');
  };
  return withSession(resources, target.storage, apply, { timeoutMs: LONG_WORK_MS, label }).catch(
    (error: unknown) => {
      throw toSqlError(error);
    },
  );
}

async function runWhenUnlocked(client: pg.Client, schema: string, { steps }: PlannedChanges): Promise<void> {
  const deadline = Date.now() + LOCK_PATIENCE_MS;
  for (;;) {
    try {
      await client.query(`BEGIN; SET LOCAL lock_timeout = ${LOCK_TIMEOUT_MS}`);
      await runSteps(client, schema, steps);
      await client.query('SET LOCAL lock_timeout = 0');
      return;
    } catch (error) {
      if (!(error instanceof StepFailure)) throw error;
      await client.query('ROLLBACK');
      if (!LOCK_FAILURES.includes(error.sqlState ?? '')) throw error;
      if (Date.now() > deadline) {
        const message = `At ${error.step.subject}: other work kept the table locked for ${LOCK_PATIENCE_MS / 1000} s.`;
        throw new StepFailure(error.step, error.sqlState, message);
      }
      await sleep(LOCK_PAUSE_MS);
    }
  }
}
