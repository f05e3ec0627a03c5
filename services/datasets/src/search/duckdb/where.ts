import { bound, numeral } from '../../storage/sql.js';
import type { BoolQuery, Bounds, Query, Scalar } from '../model.js';
import type { SearchField } from '../view.js';
import { phrasePattern, WORD_PATTERN } from '../words.js';

const LONG_LIST = 50;

export function scalarSql({ type }: Pick<SearchField, 'type'>, value: Scalar): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return type === 'string' ? bound(value) : `${bound(value)}::BIGINT`;
  return type === 'date' ? `epoch_ms(${numeral(value)}::BIGINT)` : numeral(value);
}

export function isAmong(sql: string, field: Pick<SearchField, 'type'>, values: Scalar[]): string {
  if (values.length === 0) return 'false';
  if (values.length <= LONG_LIST)
    return `${sql} IN (${values.map((value) => scalarSql(field, value)).join(', ')})`;
  const isWhole =
    field.type === 'long' && values.every((value) => typeof value === 'string' || Number.isInteger(value));
  const type = field.type === 'string' ? 'VARCHAR' : isWhole ? 'BIGINT' : 'DOUBLE';
  return `${sql} IN (SELECT unnest(from_json(${bound(JSON.stringify(values))}, '["${type}"]')))`;
}

/** True, and otherwise false or NULL. */
export function whereSql(query: Query): string {
  switch (query.kind) {
    case 'all':
      return 'true';
    case 'none':
      return 'false';
    case 'bool':
      return boolSql(query);
    case 'boost':
      return whereSql(query.query);
    case 'ids':
      return isAmong('n', { type: 'long' }, query.rows);
    case 'exists':
      return query.field.isList ? `len(${query.field.sql}) > 0` : `${query.field.sql} IS NOT NULL`;
    case 'in':
      return query.field.isList
        ? `list_has_any(${query.field.sql}, from_json(${bound(JSON.stringify(query.values))}, '["VARCHAR"]'))`
        : isAmong(query.field.sql, query.field, query.values);
    case 'range':
      return anyValue(query.field, (value) => rangeSql(value, query.field, query.bounds));
    case 'phrase':
      return anyValue(query.field, (value) => phraseSql(`lower(${value})`, query.words));
    case 'wildcard':
      return anyValue(query.field, (value) => wildcardSql(value, query.pattern, query.on));
  }
}

/** A row's score is the number of clauses that it meets, each times its boost. Undefined if all rows tie. */
export function scoreSql(query: Query): string | undefined {
  if (query.kind === 'boost') {
    const inner = scoreSql(query.query);
    return inner && `${inner} * ${numeral(query.factor)}`;
  }
  if (query.kind !== 'bool') return undefined;
  // Each clause is scored once. Twice would double the work at every level of nesting.
  const must = query.must.map((each) => ({ each, score: scoreSql(each) }));
  if (query.should.length === 0 && !must.some(({ score }) => score)) return undefined;
  const weight = (each: Query): string => numeral(each.kind === 'boost' ? each.factor : 1);
  const should = query.should.map(
    (each) => `CASE WHEN ${whereSql(each)} THEN ${scoreSql(each) ?? weight(each)} ELSE 0 END`,
  );
  return sumOf([...must.map(({ each, score }) => score ?? weight(each)), ...should]);
}

/** As a balanced tree, because DuckDB limits how deep an expression nests. */
function sumOf(terms: string[]): string {
  const half = terms.length >> 1;
  return half === 0 ? (terms[0] ?? '0') : `(${sumOf(terms.slice(0, half))} + ${sumOf(terms.slice(half))})`;
}

function boolSql({ must, filter, should, mustNot, minimumShould }: BoolQuery): string {
  const parts = [
    ...[...filter, ...must].map(whereSql),
    ...mustNot.map((each) => `(${whereSql(each)}) IS NOT TRUE`),
  ];
  if (minimumShould === 1) parts.push(should.map(whereSql).join(' OR ') || 'false');
  if (minimumShould > 1) {
    parts.push(
      `${sumOf(should.map((each) => `((${whereSql(each)}) IS TRUE)::INTEGER`))} >= ${numeral(minimumShould)}`,
    );
  }
  return `(${parts.map((part) => `(${part})`).join(' AND ') || 'true'})`;
}

function anyValue({ sql, isList }: SearchField, test: (value: string) => string): string {
  return isList ? `len(list_filter(${sql}, lambda item: ${test('item')})) > 0` : test(sql);
}

/** Most rows fail the first test, which costs far less than the second. */
function phraseSql(text: string, words: string[]): string {
  return `CASE WHEN contains(${text}, ${bound(words[0] ?? '')}) THEN regexp_matches(${text}, ${bound(phrasePattern(words))}) END`;
}

function rangeSql(value: string, field: SearchField, bounds: Bounds): string {
  const operators = { gt: '>', gte: '>=', lt: '<', lte: '<=' };
  const parts = (Object.entries(bounds) as [keyof Bounds, Scalar][]).map(([side, limit]) =>
    // Stored dates have microseconds, and a limit stands for its whole millisecond.
    field.type === 'date' && (side === 'gt' || side === 'lte')
      ? `${value} ${side === 'gt' ? '>=' : '<'} ${scalarSql(field, Number(limit) + 1)}`
      : `${value} ${operators[side]} ${scalarSql(field, limit)}`,
  );
  return `(${parts.join(' AND ')})`;
}

/** As a regular expression, which takes linear time where LIKE may not. */
function wildcardSql(value: string, pattern: string, on: 'value' | 'valueInAnyCase' | 'word'): string {
  const expression = pattern.replace(/\\?./gsu, (part) => {
    if (part === '*' || part === '?') return part === '*' ? '.*' : '.';
    const character = Array.from(part).at(-1) ?? '';
    // OpenSearch folds the case of ASCII letters only.
    if (on === 'valueInAnyCase' && /[a-z]/i.test(character))
      return `[${character.toLowerCase()}${character.toUpperCase()}]`;
    return character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  });
  const test = bound(`(?s)${expression}`);
  if (on !== 'word') return `regexp_full_match(${value}, ${test})`;
  return `CASE WHEN regexp_matches(lower(${value}), ${test}) THEN len(list_filter(
    regexp_extract_all(lower(${value}), ${bound(WORD_PATTERN)}), lambda word: regexp_full_match(word, ${test}))) > 0 END`;
}
