import type { Model } from '../model/model.js';
import { referencesIn } from '../model/template.js';

/** A column's type with domains looked through. `base` has no length or precision; `user` is an enum or the like. */
interface TypeShape {
  base: string;
  limits: number[];
  array: string;
}

const TEXT = ['text', 'character varying', 'character', 'bpchar', 'citext', 'name', '"char"'];
const FLOATS = ['real', 'double precision'];
const INTEGER_DIGITS: Record<string, number | undefined> = { smallint: 5, integer: 10, bigint: 19 };
const WIDER: Record<string, string[] | undefined> = {
  smallint: ['integer', 'bigint', 'real', 'double precision'],
  integer: ['bigint', 'double precision'],
  real: ['double precision'],
  'character varying': ['text'],
  cidr: ['inet'],
};
/** Types whose limit is a maximum. For the others, such as `character`, another limit is another value. */
const LIMITED = /^(character varying|bit varying|time|interval$)/;

/** For types that read text leniently, the type that keeps everything such text can say. */
const KEEPS_ALL: Record<string, string | undefined> = {
  numeric: 'numeric',
  money: 'numeric',
  date: 'timestamptz',
  'timestamp without time zone': 'timestamptz',
  'timestamp with time zone': 'timestamptz',
  'time without time zone': 'timetz',
  'time with time zone': 'timetz',
  bit: 'varbit',
  'bit varying': 'varbit',
};

function shapeOf(model: Model, type: string): TypeShape {
  const array = type.endsWith('[]') ? '[]' : '';
  const [own] = referencesIn(type);
  if (own) {
    const underlying = model[own]?.attributes.type;
    const shape = underlying ? shapeOf(model, underlying) : { base: 'user', limits: [], array };
    return { ...shape, array: array || shape.array };
  }
  const limits = /\((.*)\)/.exec(type)?.[1]?.split(',').map(Number) ?? [];
  return { base: type.replace(/\(.*\)|\[\]/g, ''), limits, array };
}

/** Whether every value of the old type is a value of the new, so that nothing needs checking. */
export function isWidening(from: string, to: string): boolean {
  if (referencesIn(from + to).length > 0) return from === to;
  const [old, next] = [shapeOf({}, from), shapeOf({}, to)];
  if (old.array !== next.array) return false;
  const [[oldLimit = Infinity, oldScale = 0], [limit = Infinity, scale = 0]] = [old.limits, next.limits];
  if (next.base === 'numeric') {
    const digits = old.base === 'numeric' ? oldLimit - oldScale : INTEGER_DIGITS[old.base];
    return digits !== undefined && (limit === Infinity || (scale >= oldScale && limit - scale >= digits));
  }
  if (old.base === next.base) return from === to || (LIMITED.test(old.base) && limit >= oldLimit);
  if (old.base === 'text') return to === `character varying${old.array}`;
  return WIDER[old.base]?.includes(next.base) ?? false;
}

/** Only a limit is lifted, so PostgreSQL leaves the rows as they are. */
export function keepsStorage(from: string, to: string): boolean {
  const [old, next] = [shapeOf({}, from), shapeOf({}, to)];
  const sameStorage = old.base === next.base || (TEXT.includes(old.base) && TEXT.includes(next.base));
  const sameScale = next.limits.length === 0 || old.limits[1] === next.limits[1];
  return isWidening(from, to) && sameStorage && sameScale && !old.array;
}

export interface Conversion {
  /** The expression for USING. */
  using: string;
  /** True for each row whose value survives. Absent when the cast fails by itself on one that would not. */
  lossless?: string;
}

/** An explicit cast cuts text and rounds numbers without a word, so each comes with a check that it does not. */
export function conversion(
  column: string,
  from: { model: Model; type: string; sql: string },
  to: { model: Model; type: string; sql: string },
): Conversion {
  const [old, next] = [shapeOf(from.model, from.type), shapeOf(to.model, to.type)];
  const [wasText, isText] = [TEXT.includes(old.base), TEXT.includes(next.base)];
  const floatToExact = FLOATS.includes(old.base) && next.base === 'numeric';
  const throughText = wasText || isText || floatToExact || old.base === 'user' || next.base === 'user';
  const using = `${column}${throughText ? '::text' : ''}::${to.sql}`;
  const same = (type: string): string => `${using}::${type}${next.array} = ${column}::${type}${next.array}`;
  const sameDigits = `${using}::text::numeric${next.array} = ${column}::text::numeric${next.array}`;

  if (isText) return { using, lossless: `${using}::text = ${column}::text COLLATE "C"` };
  if (next.base === 'user') return { using };
  if (FLOATS.includes(next.base) && !FLOATS.includes(old.base)) return { using, lossless: sameDigits };
  if (wasText) {
    const fullType = next.base.startsWith('interval') ? 'interval' : KEEPS_ALL[next.base];
    return { using, lossless: fullType && same(fullType) };
  }
  if (old.base === 'numeric' && next.base !== 'boolean') return { using, lossless: same('numeric') };
  if (old.base.startsWith('json') && next.base.startsWith('json')) return { using };
  return { using, lossless: `${using}${throughText ? '::text' : ''}::${from.sql}::text = ${column}::text` };
}
