import type { DiffQuery } from '../generated/graphql.js';

export type Diff = DiffQuery['environmentDiff'];

/** The number of changes that were applied, or the fingerprint of the diff whose merge or dry run failed. */
export type Outcome = { merged: number } | { refused: string };

export interface Choosing {
  diff: Diff;
  ticked: ReadonlySet<string>;
  toggle: (ids: string[], isOn: boolean) => void;
}
