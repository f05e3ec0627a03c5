import { literal } from './sql.js';

export const dataTypes = ['string', 'number', 'date', 'boolean', 'object', 'geo_point'] as const;
export type DataType = (typeof dataTypes)[number];

/** How a column is stored. Within a data type, a later kind can hold every value of an earlier one. */
const kinds = {
  /** No value so far, so it may still become anything. */
  empty: { dataType: 'string', storage: 'VARCHAR' },
  string: { dataType: 'string', storage: 'VARCHAR' },
  integer: { dataType: 'number', storage: 'BIGINT' },
  double: { dataType: 'number', storage: 'DOUBLE' },
  /** Digits that a double would round. */
  decimal: { dataType: 'number', storage: 'VARCHAR' },
  day: { dataType: 'date', storage: 'TIMESTAMP' },
  instant: { dataType: 'date', storage: 'TIMESTAMP' },
  boolean: { dataType: 'boolean', storage: 'BOOLEAN' },
  /** A JSON array of texts. */
  list: { dataType: 'object', storage: 'VARCHAR' },
  object: { dataType: 'object', storage: 'VARCHAR' },
  geo_point: { dataType: 'geo_point', storage: 'VARCHAR' },
} as const satisfies Record<string, { dataType: DataType; storage: string }>;

export type Kind = keyof typeof kinds;

export const dataTypeOf = (kind: Kind): DataType => kinds[kind].dataType;
export const nullOf = (kind: Kind): string => `NULL::${kinds[kind].storage}`;

/** `kind` if it is of that data type, and otherwise the type's usual kind. */
export function kindFor(dataType: DataType, kind: Kind = 'empty'): Kind {
  if (kind !== 'empty' && dataTypeOf(kind) === dataType) return kind;
  if (dataType === 'number') return 'double';
  return dataType === 'date' ? 'instant' : dataType;
}

/** The narrowest kind that holds the values of both. */
export function widen(a: Kind, b: Kind): Kind {
  if (a === 'empty' || b === 'empty') return a === 'empty' ? b : a;
  if (dataTypeOf(a) !== dataTypeOf(b)) return 'string';
  const order = Object.keys(kinds);
  return order.indexOf(a) > order.indexOf(b) ? a : b;
}

/** SQL for the value as another kind, which is NULL where it does not fit. */
export function convert(sql: string, from: Kind, to: Kind): string {
  if (from === to || (from === 'day' && to === 'instant')) return sql;
  if (from === 'empty' || to === 'empty') return nullOf(to);
  const isNumber = from === 'integer' || from === 'double';
  const text = asText(sql, from);
  switch (to) {
    case 'string':
    case 'decimal':
      return text;
    case 'integer':
      return `TRY_CAST(${sql} AS BIGINT)`;
    case 'double':
      if (dataTypeOf(from) === 'date') return `epoch_ms(${sql})::DOUBLE`;
      return from === 'integer' ? `${sql}::DOUBLE` : finite(`TRY_CAST(${sql} AS DOUBLE)`);
    case 'day':
      return `date_trunc('day', ${convert(sql, from, 'instant')})`;
    case 'instant':
      return isNumber
        ? `TRY(epoch_ms(${sql}::BIGINT))`
        : finite(`TRY_CAST(${text} AS TIMESTAMPTZ)::TIMESTAMP`);
    case 'boolean':
      return `TRY_CAST(${text} AS BOOLEAN)`;
    case 'list':
    case 'object':
      return `CASE WHEN json_valid(${text}) THEN ${text} END`;
    case 'geo_point':
      return asPoint(text);
  }
}

export function finite(sql: string): string {
  return `list_filter([${sql}], lambda x: isfinite(x))[1]`;
}

function asText(sql: string, kind: Kind): string {
  if (kind === 'day') return `strftime(${sql}, '%Y-%m-%d')`;
  if (kind === 'instant')
    return `(regexp_replace(strftime(${sql}, '%Y-%m-%dT%H:%M:%S.%f'), '(\\.000000|000)$', '') || 'Z')`;
  if (kind === 'double') return `regexp_replace(${sql}::VARCHAR, '\\.0$', '')`;
  return kinds[kind].storage === 'VARCHAR' ? sql : `${sql}::VARCHAR`;
}

/** From `{ "lat", "lon" }`, `[lon, lat]` or "lat,lon", as in Elasticsearch. */
function asPoint(text: string): string {
  const part = (name: string, inArray: number): string =>
    `TRY_CAST(CASE WHEN json_valid(${text})
       THEN coalesce(json_extract_string(${text}, ${literal(name)}), json_extract_string(${text}, ${inArray}))
       ELSE split_part(${text}, ',', ${2 - inArray}) END AS DOUBLE)`;
  const [lat, lon] = [part('lat', 1), part('lon', 0)];
  return `CASE WHEN abs(${lat}) <= 90 AND abs(${lon}) <= 180 THEN json_object('lat', ${lat}, 'lon', ${lon})::VARCHAR END`;
}

/** SQL for the cell that `toJson` takes. */
export function forJson(sql: string, kind: Kind): string {
  return dataTypeOf(kind) === 'date' ? asText(sql, kind) : sql;
}

/** A number that JavaScript would round comes as its digits. */
export function toJson(cell: unknown, kind?: Kind): unknown {
  if (typeof cell === 'bigint') return exactly(String(cell));
  if (typeof cell !== 'string' || !kind) return cell;
  if (kind === 'decimal') return exactly(cell);
  return dataTypeOf(kind) === 'object' || kind === 'geo_point' ? parseExactly(cell) : cell;
}

export function exactly(digits: string): number | string {
  const number = Number(digits);
  const isSame = String(number) === digits.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');
  return isSame && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : digits;
}

export function parseExactly(json: string): unknown {
  if (!/\d{16}/.test(json)) return JSON.parse(json);
  const quoteLong = (token: string): string =>
    token.startsWith('"') || token.length < 16 || /e/i.test(token) ? token : JSON.stringify(exactly(token));
  return JSON.parse(json.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi, quoteLong));
}
