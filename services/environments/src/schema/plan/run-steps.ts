import type { Queryable } from '@braid/database';
import { BraidError, causeOf } from '@braid/errors';
import { toSqlError } from '@braid/user-sql';
import pg from 'pg';
import { OWN_SCHEMA } from '../model/template.js';
import type { Step } from './step.js';

const CHECK_VIOLATION = '23514';

export class StepFailure extends BraidError {
  constructor(
    readonly step: Step,
    readonly sqlState: string | undefined,
    message: string,
  ) {
    super('SQL_ERROR', message);
  }
}

/** Runs inside the caller's transaction, on a connection of the schema's own role. */
export async function runSteps(client: Queryable, schema: string, steps: Step[]): Promise<void> {
  // A function's body may name a table that a later step makes.
  await client.query('SET LOCAL check_function_bodies = off');
  for (const step of steps) {
    // The extended protocol takes one statement only, whatever a definition holds.
    const query = { text: step.sql.replaceAll(OWN_SCHEMA, schema), queryMode: 'extended' };
    await client.query(query).catch((error: unknown) => {
      if (!(error instanceof pg.DatabaseError)) throw error;
      const refusal = error.code === CHECK_VIOLATION ? step.refusal : undefined;
      throw new StepFailure(step, error.code, refusal ?? causeOf(toSqlError(error, `At ${step.subject}: `)));
    });
  }
}
