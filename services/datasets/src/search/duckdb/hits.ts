import type { Row } from '../../storage/duckdb.js';
import { forJson, toJson } from '../../storage/kinds.js';
import type { Hit, Page, Sort } from '../model.js';
import type { SearchField } from '../view.js';

/** The value as a number wherever Elasticsearch gives one. */
export function numberSql({ type }: SearchField, sql: string): string {
  if (type === 'date') return `epoch_ms(${sql})`;
  return type === 'boolean' ? `(${sql})::INTEGER` : sql;
}

function sortValue({ by, descending }: Sort): string {
  if (by === 'score') return 'score';
  if (by.isList) return `${descending ? 'list_max' : 'list_min'}(${by.sql})`;
  return numberSql(by, by.sql);
}

/** For a relation that has `score`. */
export function orderSql({ sort }: Page, isScored: boolean): string {
  const keys = sort.map(
    (each) =>
      `${sortValue(each)} ${each.descending ? 'DESC' : 'ASC'} NULLS ${each.missingFirst ? 'FIRST' : 'LAST'}`,
  );
  return [...(sort.length === 0 && isScored ? ['score DESC'] : keys), 'n'].join(', ');
}

/** The select list that `toHit` reads. */
export function hitColumns({ sort, fields }: Page): string {
  return ['n', 'score', ...sort.map(sortValue), ...fields.map(({ sql, kind }) => forJson(sql, kind))].join(
    ', ',
  );
}

export function toHit({ sort, fields }: Page, [row, score, ...cells]: Row): Hit {
  return {
    row: Number(row),
    score: Number(score),
    sort: cells.slice(0, sort.length).map((cell) => toJson(cell)),
    record: Object.fromEntries(
      fields.map(({ name, kind }, index) => [name, toJson(cells[sort.length + index], kind)]),
    ),
  };
}
