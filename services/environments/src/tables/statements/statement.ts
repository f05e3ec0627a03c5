import { BraidError } from '@braid/errors';
import { stringifyJson } from '@braid/json';
import type { Column } from '../shape/shape.js';
import { type Budget, MAX_PARAMETERS } from './limits.js';
import type { Viewer } from './viewer.js';

/** Who an operation runs for, and what it may still spend. */
export interface Scope {
  viewer: Viewer;
  budget: Budget;
  /** The values that a write gives for JSON columns are JSON text. */
  jsonAsText?: boolean;
}

/** The alias of the table that a write changes. */
export const TARGET = 'target';

/** One SQL statement in the making. Users' values enter it only as parameters. */
export class Statement implements Scope {
  readonly viewer: Viewer;
  readonly budget: Budget;
  readonly jsonAsText: boolean;
  readonly values: unknown[] = [];
  /** The column that each value is for, so that an error can name it. */
  readonly columns: (Column | undefined)[] = [];
  private aliases = 0;

  constructor({ viewer, budget, jsonAsText = false }: Scope) {
    this.viewer = viewer;
    this.budget = budget;
    this.jsonAsText = jsonAsText;
  }

  bind(value: unknown, column?: Column): string {
    if (this.values.length === MAX_PARAMETERS)
      throw new BraidError('COMPLEXITY_LIMIT', `One field can take at most ${MAX_PARAMETERS} values.`);
    this.columns.push(column);
    return `$${this.values.push(value)}`;
  }

  /** PostgreSQL reads it as the column's own type, so text that is too long is an error and is never cut. */
  bindColumn(column: Column, value: unknown): string {
    if (column.scalar !== 'JSON' || value === null) return this.bind(value, column);
    return this.bind(
      column.isArray && Array.isArray(value)
        ? value.map((each) => stringifyJson(each))
        : stringifyJson(value),
      column,
    );
  }

  alias(): string {
    return `t${this.aliases++}`;
  }
}

export const allOf = (conditions: string[]): string => conditions.join(' AND ') || 'true';
