import { BraidError } from '@braid/errors';

export const DEFAULT_PAGE = 100;
export const MAX_PAGE = 10_000;
export const MAX_PARAMETERS = 65_535;
export const MAX_REPLY_CHARACTERS = 64 * 1024 * 1024;

const LIMITS = {
  rows: [2_000_000, 'rows. Ask for smaller pages with "first", or nest fewer lists'],
  conditions: [1000, 'conditions in its filters'],
  subqueries: [200, 'tables and relations'],
  'written rows': [10_000, 'new rows. Send fewer at a time'],
} as const;

/** What one operation may spend. It is spent while the SQL is written, before any of it runs. */
export class Budget {
  private readonly spent = { rows: 0, conditions: 0, subqueries: 0, 'written rows': 0 };

  spend(kind: keyof typeof LIMITS, amount = 1): void {
    const [limit, what] = LIMITS[kind];
    if ((this.spent[kind] += amount) <= limit) return;
    throw new BraidError(
      'COMPLEXITY_LIMIT',
      `The cost is too high: the operation may involve more than ${limit} ${what}.`,
    );
  }
}
