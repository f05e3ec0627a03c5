import type { DuckDb } from './duckdb.js';
import type { Kind } from './kinds.js';
import type { Column, Member } from './table.js';

const MAX_MEMBERS = 200;
const KINDS: Record<string, Kind | undefined> = {
  BIGINT: 'double',
  UBIGINT: 'double',
  HUGEINT: 'double',
  DOUBLE: 'double',
  BOOLEAN: 'boolean',
  NULL: 'empty',
};

/** Finds the values inside the object columns of a stored table. */
export async function withMembers(duckDb: DuckDb, table: string, columns: Column[]): Promise<Column[]> {
  const described: Column[] = [];
  for (const [index, { name, kind }] of columns.entries()) {
    if (kind === 'object' || kind === 'geo_point') {
      const [[structure] = []] = await duckDb.work(
        `SELECT json_group_structure(c${index}::JSON)::VARCHAR FROM ${table} WHERE c${index} LIKE '{%'`,
      );
      const members = typeof structure === 'string' ? membersOf(JSON.parse(structure), []) : [];
      described.push({
        name,
        kind,
        members: members.filter(({ path }) => path.length > 0).slice(0, MAX_MEMBERS),
      });
    } else described.push({ name, kind });
  }
  return described;
}

function membersOf(structure: unknown, path: string[]): Member[] {
  if (typeof structure === 'string') return [{ path, kind: KINDS[structure] ?? 'string' }];
  if (Array.isArray(structure)) return structure[0] === 'VARCHAR' ? [{ path, kind: 'list' }] : [];
  return Object.entries(structure ?? {})
    .filter(([key]) => !key.includes('\0'))
    .flatMap(([key, inner]) => membersOf(inner, [...path, key]));
}
