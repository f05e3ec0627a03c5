import type { Kind } from '../../storage/kinds.js';
import { choose, coerce, compare, condition, firstOf, NOTHING, unify, type Value } from './operators.js';
import { refuseAt, type Token } from './tokens.js';

export const CLOCK = 'now()::TIMESTAMP';

type Builtin = (given: Value[], at: Token) => Value;

/** `#0`, `#1`... in the template are the arguments. Those past `least` may be left out. */
function fixed(takes: Kind[], gives: Kind, template: string, defaults: string[] = []): Builtin {
  const least = takes.length - defaults.length;
  return (given, at) => {
    if (given.length < least || given.length > takes.length)
      refuseAt(at, `${at.text} has the wrong number of arguments`);
    const sqls = takes.map((kind, index) => {
      const value = given[index];
      return value ? coerce(value, kind, at) : (defaults[index - least] ?? 'NULL');
    });
    return {
      kind: gives,
      sql: template.replace(/#(\d)/g, (_mark, index: string) => sqls[Number(index)] ?? ''),
    };
  };
}

function ofMany(build: (given: [Value, ...Value[]], at: Token) => Value): Builtin {
  return ([first, ...others], at) =>
    first ? build([first, ...others], at) : refuseAt(at, `${at.text} needs an argument`);
}

const extreme = (name: string): Builtin =>
  ofMany((given) => {
    const { kind, sqls } = unify(
      given.map((value) =>
        value.kind === 'decimal' ? { kind: 'double', sql: `${value.sql}::DOUBLE` } : value,
      ),
    );
    return { kind, sql: `${name}(${sqls.join(', ')})` };
  });
const ofNumber = (name: string): Builtin => fixed(['double'], 'double', `${name}(#0)`);
const ofText = (name: string): Builtin => fixed(['string'], 'string', `${name}(#0)`);
const ofDate = (name: string): Builtin => fixed(['instant'], 'integer', `${name}(#0)`);
const testOfText = (name: string): Builtin => fixed(['string', 'string'], 'boolean', `${name}(#0, #1)`);
const long =
  (builtin: Builtin): Builtin =>
  (given, at) => ({ ...builtin(given, at), isLong: true });
const replace = fixed(['string', 'string', 'string'], 'string', 'replace(#0, #1, #2)');
const power = fixed(['double', 'double'], 'double', 'pow(#0, #1)');
const length = fixed(['string'], 'integer', 'length(#0)');
const coalesce = ofMany(firstOf);

/** By name in lower case. */
const functions: Record<string, Builtin> = {
  upper: ofText('upper'),
  lower: ofText('lower'),
  trim: ofText('trim'),
  length,
  replace,
  contains: testOfText('contains'),
  substring: fixed(['string', 'integer', 'integer'], 'string', 'substring(#0, #1, #2)', ['2147483647']),
  left: fixed(['string', 'integer'], 'string', 'left(#0, #1)'),
  right: fixed(['string', 'integer'], 'string', 'right(#0, #1)'),
  concat: ofMany((given, at) => ({
    kind: 'string',
    sql: `concat(${given.map((value) => coerce(value, 'string', at)).join(', ')})`,
  })),
  abs: ofNumber('abs'),
  floor: ofNumber('floor'),
  ceil: ofNumber('ceil'),
  sqrt: ofNumber('sqrt'),
  power,
  round: fixed(['double', 'integer'], 'double', 'round(#0, #1::INTEGER)', ['0']),
  least: extreme('least'),
  greatest: extreme('greatest'),
  coalesce,
  ifnull: coalesce,
  nullif: ofMany(([value, other = NOTHING], at) =>
    choose(condition(compare(at, '=', value, other), at), NOTHING, value),
  ),
  if: ofMany(([test, then = NOTHING, otherwise = NOTHING], at) =>
    choose(condition(test, at), then, otherwise),
  ),
  now: fixed([], 'instant', CLOCK),
  today: fixed([], 'day', `date_trunc('day', ${CLOCK})`),
  date: fixed(['instant'], 'day', `date_trunc('day', #0)`),
  year: ofDate('year'),
  quarter: ofDate('quarter'),
  month: ofDate('month'),
  day: ofDate('day'),
  hour: ofDate('hour'),
  minute: ofDate('minute'),
  'system.currenttimemillis': long(fixed([], 'integer', `epoch_ms(${CLOCK})`)),
  'math.abs': ofNumber('abs'),
  'math.floor': ofNumber('floor'),
  'math.ceil': ofNumber('ceil'),
  'math.sqrt': ofNumber('sqrt'),
  'math.log': ofNumber('ln'),
  'math.log10': ofNumber('log10'),
  'math.exp': ofNumber('exp'),
  'math.pow': power,
  'math.round': long(fixed(['double'], 'integer', 'floor(#0 + 0.5)::BIGINT')),
  'math.min': extreme('least'),
  'math.max': extreme('greatest'),
  // Methods, whose first argument is what they are called on.
  '.touppercase': ofText('upper'),
  '.tolowercase': ofText('lower'),
  '.trim': ofText('trim'),
  '.tostring': ofText(''),
  '.length': long(length),
  '.isempty': fixed(['string'], 'boolean', `(#0 = '')`),
  '.replace': replace,
  '.contains': testOfText('contains'),
  '.startswith': testOfText('starts_with'),
  '.endswith': testOfText('ends_with'),
  '.equals': fixed(['string', 'string'], 'boolean', '(#0 = #1)'),
  '.indexof': long(fixed(['string', 'string'], 'integer', '(instr(#0, #1) - 1)')),
  '.substring': fixed(['string', 'integer', 'integer'], 'string', '(#0)[#1 + 1:#2]', ['-1']),
  '.toinstant': fixed(['instant'], 'instant', '#0'),
  '.toepochmilli': long(ofDate('epoch_ms')),
  '.getmillis': long(ofDate('epoch_ms')),
  '.getyear': long(ofDate('year')),
  '.getmonthvalue': long(ofDate('month')),
  '.getdayofmonth': long(ofDate('day')),
  '.getdayofyear': long(ofDate('dayofyear')),
  '.gethour': long(ofDate('hour')),
  '.getminute': long(ofDate('minute')),
};

export function findFunction(name: string, at: Token): (given: Value[]) => Value {
  const builtin = Object.hasOwn(functions, name.toLowerCase()) ? functions[name.toLowerCase()] : undefined;
  if (!builtin) refuseAt(at, `${name} is not supported`);
  return (given) => builtin(given, at);
}
