import { BraidError, type ErrorCode } from '@braid/errors';
import pg from 'pg';
import type { Column, Table } from '../shape/shape.js';

/** For an error from PostgreSQL, the column of each parameter of the statement that failed. */
export const boundColumns = new WeakMap<Error, (Column | undefined)[]>();

const CONSTRAINTS: Record<string, [code: ErrorCode, rule: string, problem: string] | undefined> = {
  '23502': ['NOT_NULL_CONSTRAINT', 'not_null', 'must have a value'],
  '23001': ['FOREIGN_KEY_CONSTRAINT', 'foreign_key', 'would point at a row that is not there'],
  '23503': ['FOREIGN_KEY_CONSTRAINT', 'foreign_key', 'would point at a row that is not there'],
  '23505': ['UNIQUE_CONSTRAINT', 'unique', 'must be unique, and another row has this value'],
  '23514': ['CHECK_CONSTRAINT', 'check', 'fails a check'],
  '23P01': ['CHECK_CONSTRAINT', 'exclusion', 'conflicts with another row'],
};

export function invalidValue(column: string, rule: string, problem: string, cause?: unknown): BraidError {
  const message = `The value for "${column}" is not valid: ${problem}.`;
  return new BraidError(
    'VALIDATION_FAILED',
    message,
    { column, errors: [{ field: column, rule, message }] },
    { cause },
  );
}

export function duplicateKeys(cause?: unknown): BraidError {
  return new BraidError('VALIDATION_FAILED', 'Two of the rows have the same key.', {}, { cause });
}

/** Says what was wrong and in which column. PostgreSQL's `detail` is left out: it quotes rows that a policy may hide. */
export function toRowError(error: unknown, tables: ReadonlyMap<string, Table>): unknown {
  if (!(error instanceof pg.DatabaseError)) return error;
  const { code: sqlState = '', message, table, constraint } = error;
  const parameter = /parameter \$(\d+)/.exec(error.where ?? '')?.[1];
  const named = error.column ?? boundColumns.get(error)?.[Number(parameter) - 1]?.name;

  const violation = CONSTRAINTS[sqlState];
  if (violation) {
    const [code, rule, problem] = violation;
    const declared = tables.get(table ?? '')?.constraints[constraint ?? ''];
    const columns = named ? [named] : Array.isArray(declared) ? declared : keyIn(error.detail);
    const subject = columns.length > 0 ? columns.map((name) => `"${name}"`).join(' with ') : 'A row';
    const text = `${subject}${table ? ` of "${table}"` : ''} ${problem}${constraint ? ` (${constraint})` : ''}.`;
    const errors = columns.map((field) => ({ field, rule, message: text }));
    return new BraidError(
      code,
      text,
      { table, column: columns[0], columns, constraint, errors },
      { cause: error },
    );
  }
  if (sqlState.startsWith('22') && named) return invalidValue(named, 'invalid_value', message, error);
  if (sqlState === '42P10')
    return new BraidError(
      'VALIDATION_FAILED',
      '"on" must name the columns of a unique key.',
      {},
      { cause: error },
    );
  if (sqlState === '21000') return duplicateKeys(error);
  const code =
    sqlState === '57014' ? 'TIMEOUT' : sqlState.startsWith('22') ? 'VALIDATION_FAILED' : 'SQL_ERROR';
  return new BraidError(code, `${message}.`, { sqlState }, { cause: error });
}

/** A partition has constraints under names of its own. */
function keyIn(detail = ''): string[] {
  return /^Key \((.+?)\)=/.exec(detail)?.[1]?.replaceAll('"', '').split(', ') ?? [];
}
