import type { Segments } from './segments.js';
import { mergeColumns, relationOf, type Segment, type Table } from './table.js';

const SMALL_ROWS = 10_000;

/** Merges the newest segments while they are of like size, so that a table of n rows has about log n of them. */
export async function append(
  segments: Segments,
  datasetId: string,
  table: Table,
  added: Segment,
): Promise<Table> {
  const columns = mergeColumns([table.columns, added.columns]);
  if (added.rows === 0) return { ...table, columns };
  const kept = [...table.segments];
  const merged = [added];
  let { rows } = added;
  for (let last = kept.at(-1); last && last.rows <= Math.max(SMALL_ROWS, rows * 2); last = kept.at(-1)) {
    merged.unshift(last);
    rows += last.rows;
    kept.pop();
  }
  const tail = { columns, segments: merged };
  const newest =
    merged.length === 1
      ? added
      : await segments.using([tail], () => segments.write(datasetId, relationOf(tail)));
  return { generation: table.generation, columns, segments: [...kept, newest] };
}
