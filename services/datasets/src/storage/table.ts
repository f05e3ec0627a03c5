import { randomUUID } from 'node:crypto';
import { BraidError } from '@braid/errors';
import { convert, type Kind, nullOf, widen } from './kinds.js';

/** A value inside an object column, which a search names as `column.path`. */
export interface Member {
  path: string[];
  kind: Kind;
}

export interface Column {
  name: string;
  kind: Kind;
  members?: Member[];
}

/**
 * A SELECT whose columns are `c0`, `c1` and so on, so that no user's name for one is ever SQL.
 * One that reads stored rows also has `n`, which gives their order.
 */
export interface Relation {
  sql: string;
  columns: Column[];
}

/** Rows in a DuckDB file that never changes, under `key` in the blob store. */
export interface Segment {
  key: string;
  rows: number;
  bytes: number;
  columns: Column[];
}

export interface Table {
  /** Stays while rows are only added. */
  generation: string;
  columns: Column[];
  segments: Segment[];
}

const MAX_COLUMNS = 1000;

export function checkWidth(columns: number): void {
  if (columns > MAX_COLUMNS) {
    throw new BraidError('VALIDATION_FAILED', `A dataset may have ${MAX_COLUMNS} fields, not ${columns}.`);
  }
}

export function tableOf(segments: Segment[], earlier: Column[] = []): Table {
  const columns = mergeColumns([earlier, ...segments.map((segment) => segment.columns)]);
  return { generation: randomUUID(), columns, segments: segments.filter(({ rows }) => rows > 0) };
}

export const rowsIn = ({ segments }: Table): number => segments.reduce((sum, { rows }) => sum + rows, 0);
export const bytesIn = ({ segments }: Table): number => segments.reduce((sum, { bytes }) => sum + bytes, 0);

/** The name under which DuckDB has the segment's file attached. */
export const catalogOf = (key: string): string => `s${key.slice(-36).replaceAll('-', '')}`;

/** Every name once, in the order of first appearance, and wide enough for all. */
export function mergeColumns(lists: Column[][]): Column[] {
  const merged = new Map<string, Column>();
  for (const { name, kind, members = [] } of lists.flat()) {
    const known = merged.get(name);
    const paths = new Map(known?.members?.map((member) => [member.path.join('.'), member]));
    for (const { path, kind: own } of members)
      paths.set(path.join('.'), { path, kind: widen(paths.get(path.join('.'))?.kind ?? 'empty', own) });
    merged.set(name, {
      name,
      kind: widen(known?.kind ?? 'empty', kind),
      ...(paths.size > 0 && { members: [...paths.values()] }),
    });
  }
  checkWidth(merged.size);
  return [...merged.values()];
}

/** The select list that gives `wanted` from a relation with the columns `given`. */
export function align(given: Column[], wanted: Column[]): string[] {
  const positions = new Map(given.map(({ name }, position) => [name, position]));
  return wanted.map(({ name, kind }, index) => {
    const position = positions.get(name) ?? -1;
    const own = given[position];
    return `${own ? convert(`c${position}`, own.kind, kind) : nullOf(kind)} AS c${index}`;
  });
}

export function relationOf({ columns, segments }: Pick<Table, 'columns' | 'segments'>): Relation {
  let before = 0;
  const selects = segments.map((segment) => {
    const list = [`rowid${before > 0 ? ` + ${before}` : ''} AS n`, ...align(segment.columns, columns)];
    before += segment.rows;
    return `SELECT ${list.join(', ')} FROM ${catalogOf(segment.key)}.rows`;
  });
  const none = (): string => `SELECT ${['0::BIGINT AS n', ...align([], columns)].join(', ')} WHERE false`;
  return { sql: selects.join(' UNION ALL ') || none(), columns };
}
