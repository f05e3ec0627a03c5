import { convert, finite, type Kind } from '../../../storage/kinds.js';
import { literal } from '../../../storage/sql.js';

export type Style = 'decimalSeparator' | 'dateOrder';

/** One way to read a column. */
export interface Reading {
  kind: Kind;
  /** SQL that gives NULL for a cell that cannot be read in this way. `type` is a JSON cell's `json_type`. */
  parse(text: string, type: string): string;
  /** Every cell that it reads has this look, so one cell without it spares DuckDB from planning the SQL. */
  look?: RegExp;
  /** The option that chooses between this reading and a rival, and its value for this one. */
  style?: [Style, string];
  /** Tried only on a column that is known to be of this data type. */
  isLastResort?: boolean;
}

const matching = (pattern: string, text: string, then: string): string =>
  `CASE WHEN regexp_full_match(${text}, ${literal(`\\s*(?:${pattern})\\s*`)}) THEN ${then} END`;

/** How people and programs write "no value" among numbers and dates. */
export const PLACEHOLDER = /^\s*(|-|n\/?a|null|nan|none|#n\/a|#div\/0!|#value!|#ref!|#num!|#name\?)\s*$/i;
export const isPlaceholder = (text: string): string =>
  `regexp_matches(${text}, ${literal(PLACEHOLDER.source)}, 'i')`;

// With a leading zero it is a code, and with more than 15 digits an id. Both stay text.
const WHOLE = '(?:0|[1-9]\\d{0,14})';
const SPACES = "\\x{a0}\\x{202f}'’ ";

function spelledNumber(point: '.' | ',', group: string): Reading {
  const size = `(?:(?:${WHOLE}|[1-9]\\d{0,2}(?:[${group}${SPACES}]\\d{3}){1,4})(?:[${point}]\\d+)?|[${point}]\\d+)(?:[eE][+-]?\\d\\d?)?`;
  return {
    kind: 'double',
    style: ['decimalSeparator', point],
    look: /^[\s(−-]*[\d.,][\d.,'’\s]*(e[+-]?\d+)?[)-]?\s*$/i,
    parse: (text) =>
      matching(
        `[-−]?${size}|\\(${size}\\)|${size}-`,
        text,
        `TRY_CAST(replace(regexp_replace(${text}, ${literal(`^\\s*[-−(]|[-)]\\s*$|[${group}${SPACES}]`)}, '', 'g'), ',', '.') AS DOUBLE)
         * CASE WHEN regexp_matches(${text}, '^\\s*[-−(]|-\\s*$') THEN -1 ELSE 1 END`,
      ),
  };
}

const TIME = '[ T,]+\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[AaPp][Mm])?';
const TIMES = ['%H:%M', '%H:%M:%S', '%H:%M:%S.%f', '%I:%M %p', '%I:%M:%S %p'];

/** Separators are made spaces first, so `formats` have only those. */
function spelledDate(pattern: string, formats: string[], style?: Reading['style']): Reading[] {
  const parse = (text: string, all: string[]): string =>
    `try_strptime(regexp_replace(regexp_replace(trim(${text}), '(:\\d\\d\\.\\d+)|[-/., ]+', '\\1 ', 'g'), '(?i)(\\d)(?:([ap]m)|st|nd|rd|th|T)', '\\1 \\2', 'g').trim(), [${all.map(literal).join(', ')}])`;
  const look = new RegExp(`^\\s*(?:${pattern})`);
  const timed = formats.flatMap((format) => TIMES.map((time) => `${format} ${time}`));
  return [
    { kind: 'day', style, look, parse: (text) => matching(pattern, text, parse(text, formats)) },
    {
      kind: 'instant',
      style,
      look,
      parse: (text) => matching(`(?:${pattern})(?:${TIME})?`, text, parse(text, [...formats, ...timed])),
    },
  ];
}

const ISO_DAY = '\\d{4}-\\d\\d-\\d\\d';
const isoDates: Reading[] = [
  { kind: 'day', parse: (text) => matching(ISO_DAY, text, `TRY_CAST(${text} AS TIMESTAMP)`) },
  {
    kind: 'instant',
    parse: (text) =>
      matching(
        `${ISO_DAY}(?:[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:Z|\\+00)?)?`,
        text,
        `TRY_CAST(${text} AS TIMESTAMP)`,
      ),
  },
  {
    kind: 'instant',
    parse: (text) =>
      matching(
        `${ISO_DAY}(?:[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)? ?(?:Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?)?`,
        text,
        convert(
          `regexp_replace(regexp_replace(${text}, ' ([Z+-])', '\\1'), '([T ]\\d\\d:\\d\\d)([Z+-])', '\\1:00\\2')`,
          'string',
          'instant',
        ),
      ),
  },
];

const NUMERIC_DATE = '\\d\\d?[/-]\\d\\d?[/-](?:\\d{4}|\\d\\d)';
const DOTTED_DATE = '\\d\\d?\\. ?\\d\\d?\\. ?\\d{4}|\\d\\d\\.\\d\\d\\.\\d\\d';
const NAMED_DATE =
  '(?:\\d\\d?(?:st|nd|rd|th|\\.)?[ -][A-Za-z]{3,9}|[A-Za-z]{3,9}\\.? \\d\\d?(?:st|nd|rd|th)?)[,.]?[ -](?:\\d{4}|\\d\\d)';
const withYears = (...starts: string[]): string[] =>
  starts.flatMap((start) => [`${start} %y`, `${start} %Y`]);

/** For a file's cells. The first that reads every cell of a column is taken. */
export const textReadings: Reading[] = [
  { kind: 'integer', parse: (text) => matching(`-?${WHOLE}`, text, `${text}::BIGINT`) },
  {
    kind: 'double',
    style: ['decimalSeparator', '.'],
    parse: (text) => matching(`-?${WHOLE}(?:\\.\\d+)?`, text, `${text}::DOUBLE`),
  },
  spelledNumber('.', ','),
  spelledNumber(',', '.'),
  { kind: 'boolean', parse: (text) => matching('(?i)true|false', text, `trim(${text})::BOOLEAN`) },
  ...isoDates,
  ...spelledDate('\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?', ['%Y %m %d']),
  ...spelledDate(DOTTED_DATE, withYears('%d %m')),
  ...spelledDate(NUMERIC_DATE, withYears('%d %m'), ['dateOrder', 'dmy']),
  ...spelledDate(NUMERIC_DATE, withYears('%m %d'), ['dateOrder', 'mdy']),
  ...spelledDate(NAMED_DATE, withYears('%d %b', '%d %B', '%b %d', '%B %d')),
  ...(
    [
      { kind: 'decimal', parse: (text) => matching('-?\\d+(?:\\.\\d+)?', text, `trim(${text})`) },
      { kind: 'boolean', parse: (text) => `TRY_CAST(trim(${text}) AS BOOLEAN)` },
      { kind: 'instant', parse: (text) => matching('-?\\d{11,14}', text, `epoch_ms(${text}::BIGINT)`) },
      { kind: 'object', parse: (text) => convert(text, 'string', 'object') },
      { kind: 'geo_point', parse: (text) => convert(text, 'string', 'geo_point') },
    ] satisfies Reading[]
  ).map((reading) => ({ ...reading, isLastResort: true })),
];

function ofTypes(
  types: string[],
  { kind, parse }: Pick<Reading, 'kind'> & { parse: (text: string, type: string) => string },
): Reading {
  return {
    kind,
    parse: (text, type) =>
      `CASE WHEN ${type} IN (${types.map(literal).join(', ')}) THEN ${parse(text, type)} END`,
  };
}

const NUMBERS = ['BIGINT', 'UBIGINT', 'DOUBLE'];

/** JSON says what its values are, apart from dates and points. */
export const jsonReadings: Reading[] = [
  ofTypes(['BIGINT', 'UBIGINT'], { kind: 'integer', parse: (text) => `TRY_CAST(${text} AS BIGINT)` }),
  ofTypes(NUMBERS, {
    kind: 'double',
    parse: (text) =>
      `CASE WHEN NOT regexp_full_match(${text}, '-?\\d{17,}') THEN ${finite(`TRY_CAST(${text} AS DOUBLE)`)} END`,
  }),
  ofTypes(NUMBERS, { kind: 'decimal', parse: (text) => matching('-?\\d+(?:\\.\\d+)?', text, text) }),
  ofTypes(['BOOLEAN'], { kind: 'boolean', parse: (text) => `${text}::BOOLEAN` }),
  ...isoDates,
  ofTypes(['OBJECT'], {
    kind: 'geo_point',
    parse: (text) =>
      `CASE WHEN list_sort(json_keys(${text})) = ['lat', 'lon'] THEN ${convert(text, 'string', 'geo_point')} END`,
  }),
  ofTypes(['ARRAY'], {
    kind: 'list',
    parse: (text) =>
      `CASE WHEN json_structure(${text})::VARCHAR IN ('["VARCHAR"]', '["NULL"]') THEN ${text} END`,
  }),
  ofTypes(['OBJECT', 'ARRAY'], { kind: 'object', parse: (text) => text }),
];
