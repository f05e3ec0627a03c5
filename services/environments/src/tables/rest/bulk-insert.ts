import { BraidError, parseInput } from '@braid/errors';
import { isJsonObject, withDoubles } from '@braid/json';
import { z } from 'zod';
import type { Answer } from './idempotency.js';
import type { WithTable } from './open-table.js';
import { createRow, MAX_BULK_ROWS, type Returning } from './write-rows.js';

const bulk = z.object({
  rows: z.array(z.unknown()).min(1).max(MAX_BULK_ROWS),
  transactionMode: z.enum(['ALL_OR_NOTHING', 'BEST_EFFORT']).default('ALL_OR_NOTHING'),
});

interface Failure {
  index: number;
  code: string;
  field: string;
  rule: string;
  message: string;
}

/** An error that is not about the row itself is thrown on. */
function failureOf(error: unknown, index: number): Failure {
  if (!(error instanceof BraidError) || error.status >= 500) throw error;
  const [first] = (error.details.errors ?? []) as Partial<Failure>[];
  return {
    index,
    code: error.code,
    field: first?.field ?? '',
    rule: first?.rule ?? 'refused',
    message: error.message,
  };
}

function nothingSaved(errors: Failure[]): BraidError {
  const [{ index, message } = { index: 0, message: '' }] = errors;
  return new BraidError(
    'VALIDATION_FAILED',
    `No row was saved. The row at index ${index} failed: ${message}`,
    { errors },
  );
}

/** The body is a list of rows, or has one in `data`, `rows` or `items`. */
export async function bulkInsert(
  withTable: WithTable,
  body: unknown,
  mode: string | undefined,
  returning: Returning,
): Promise<Answer> {
  const given = isJsonObject(body) ? body : { rows: body };
  const rows = (given.data ?? given.rows ?? given.items) as unknown[];
  // Each row is checked against its columns later, with its exact numbers.
  const { transactionMode } = parseInput(bulk, {
    rows: withDoubles(rows),
    transactionMode: given.transactionMode ?? mode,
  });
  const saved: string[] = [];
  const errors: Failure[] = [];

  if (transactionMode === 'ALL_OR_NOTHING') {
    await withTable(async (opened) => {
      saved.length = 0;
      for (const row of rows) saved.push((await createRow(opened, row, returning)).row);
    }).catch((error: unknown) => {
      if (error instanceof BraidError && [401, 403].includes(error.status)) throw error;
      // A deferred constraint fails only after the last row.
      throw nothingSaved([failureOf(error, Math.min(saved.length, rows.length - 1))]);
    });
  } else {
    for (const [index, row] of rows.entries()) {
      try {
        saved.push((await withTable((opened) => createRow(opened, row, returning))).row);
      } catch (error) {
        if (saved.length === 0 || !(error instanceof BraidError) || error.code !== 'UNAVAILABLE') {
          errors.push(failureOf(error, index));
          continue;
        }
        // A 503 would tell the client to send the saved rows again.
        for (let unsaved = index; unsaved < rows.length; unsaved++)
          errors.push({
            index: unsaved,
            code: error.code,
            field: '',
            rule: 'refused',
            message: error.message,
          });
        break;
      }
    }
    if (saved.length === 0) throw nothingSaved(errors);
  }

  const meta = { total: rows.length, succeeded: saved.length, failed: errors.length };
  const data = returning.minimal ? '' : `"data":[${saved.join()}],`;
  return {
    status: errors.length > 0 ? 207 : 201,
    json: `{${data}"errors":${JSON.stringify(errors)},"meta":${JSON.stringify(meta)}}`,
  };
}
