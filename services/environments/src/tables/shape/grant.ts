import type { Condition } from '@braid/criteria';

export type PolicyOperation = 'READ' | 'INSERT' | 'UPDATE' | 'DELETE';

/** What one role may do with one table. */
export interface Grant {
  role: string;
  /** Null for every row. */
  condition: Condition | null;
  variables: string[];
  /** SQL names. Null for every column. */
  columns: ReadonlySet<string> | null;
}
