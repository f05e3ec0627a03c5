import { BraidError } from '@braid/errors';
import type { Run } from '../../storage/pools.js';
import { MAX_REPLY_CHARACTERS } from './limits.js';
import { boundColumns } from './row-error.js';
import type { Statement } from './statement.js';

export function runStatement<Row extends unknown[]>(
  run: Run,
  statement: Statement,
  text: string,
): Promise<Row | undefined> {
  return run<Row>(text, statement.values).catch((error: unknown) => {
    if (error instanceof Error) boundColumns.set(error, statement.columns);
    throw error;
  });
}

/** Evaluates an expression that gives JSON text. */
export async function readJson(run: Run, statement: Statement, json: string): Promise<string> {
  // Cut off in PostgreSQL, so that a huge reply never reaches this process's memory.
  const row = await runStatement<[string]>(run, statement, `SELECT left(${json}, ${MAX_REPLY_CHARACTERS})`);
  const text = row?.[0] ?? 'null';
  if (text.length < MAX_REPLY_CHARACTERS) return text;
  throw new BraidError('PAYLOAD_TOO_LARGE', 'The result is over 64 MB. Ask for fewer rows or columns.');
}
