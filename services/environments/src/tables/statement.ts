import { BraidError } from '@braid/errors';
import type { Column } from './shape.js';

const MAX_PARAMETERS = 65_535;

/** One SQL statement in the making. Users' values enter it only as parameters. */
export class Statement {
  readonly values: unknown[] = [];
  private aliases = 0;

  bind(value: unknown): string {
    if (this.values.length === MAX_PARAMETERS) {
      throw new BraidError(
        'PAYLOAD_TOO_LARGE',
        `One field can take at most ${MAX_PARAMETERS} values. Send fewer rows at a time.`,
      );
    }
    return `$${this.values.push(value)}`;
  }

  /** PostgreSQL reads it as the column's own type, so text that is too long is an error and is never cut. */
  bindColumn({ scalar, isArray }: Column, value: unknown): string {
    if (scalar !== 'JSON' || value === null) return this.bind(value);
    return this.bind(
      isArray && Array.isArray(value) ? value.map((each) => JSON.stringify(each)) : JSON.stringify(value),
    );
  }

  alias(): string {
    return `t${this.aliases++}`;
  }
}
