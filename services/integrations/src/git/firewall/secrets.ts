import { findLiteral, type Literal } from './literals.js';
import { findInMultipleAssignment } from './multiple-assignment.js';

const SECRET_WORD =
  /(?:api|access|private|signing|encryption)[_.-]?key|token(?!i[sz])|secret(?!ar)|pass(?:w(?:or)?d|phrase)|credential|(?<!\$[({]?|old)pwd(?![a-z])/gi;
const DESCRIBES_ONE =
  /(?:type|name|label|length|len|count|limit|size|field|header|prefix|path|file|ttl|token[_-]?(?:ur[il]|endpoint))$/i;
const ENDS_IN_SECRET = /(?:key|token|secret|passw(?:or)?d|passphrase|pwd)$/i;
const IS_A_COUNT = /(?:^|[^a-z])(?:max|min|num)/i;

/** Secrets that their surroundings give away, whatever they are assigned to. The first group is what precedes one. */
const IN_CONTEXT = [
  /(:\/\/[^\s:/@"'`]{0,200}:)([^\s/"'`]{1,500})(?=@[\w[$-])/g,
  /(authorization\\?["'`]?\]? ?(?:=>|[:=,]) ?\\?["'`]?(?:bearer|basic|token|bot|api-?key) )([\w.~+/=-]{4,})/gi,
  /(authorization["']?\]? ?(?:=>|[:=,]) ?["'])((?=[\w.-]{0,200}\d)[\w.~+/=-]{8,})(?=["'])/gi,
  /(\bBearer )((?=[\w.~+/-]{0,200}\d)[\w.~+/=-]{16,})/g,
];

/** In these, a name such as `jsonwebtoken` is a package's. */
const DEPENDENCY_LIST =
  /(?:^|\/)(?:(?:package(?:-lock)?|composer|deno)\.json|(?:cargo|pyproject|[\w.]+\.versions)\.toml|pipfile|(?:pnpm-\w+|pubspec)\.yaml|\w+\.lock)$/i;
const VERSION =
  /^(?:(?:[\^~]|[<>=]=?|~>)? ?v?\d+(?:\.[\dx*]+){0,3}(?:[-+][\w.]+)?(?:[ ,|]+|$)){1,8}$|^(?:\*|latest|(?:workspace|catalog|npm|file|link):.*)$/;
const VERSION_RANGE = /^(?:[\^~]|>=)\d+\.\d+\.\d+$/;

const SOURCE_CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|py|rb|go|rs|java|kts?|scala|groovy|gradle|cs|fs|c|h|cc|[ch]pp|mm?|swift|dart|php|pl|lua|exs?|r|tf)$/i;
/** In these, a bare value that begins its line runs to the end of it. */
const LINE_SETTINGS = /\.(?:ya?ml|ini|properties|cfg|conf)$/i;

const TYPE = String.raw`(?:[\w.<>[\]|?* ]|&'?){1,60}?`;
const ASSIGN = String.raw`(?::=|=>|<-|(?:\?\??|\|\|)=|[:=](?![=:]))`;
const CLOSERS = String.raw`(?:\\?["'\x60])?(?:\[\d*\]|[\])?!])?`;
const GAP = String.raw`[ \t]{0,80}`;
const BREAK = String.raw`${GAP}(?:\r?\n[-+]?${GAP})?`;
const sticky = (pattern: string): RegExp => new RegExp(pattern, 'y');

/** What may stand between a name and the string that is its value. Some need `before` to end what precedes the name. */
const TO_LITERAL: { between: RegExp; before?: RegExp }[] = [
  { between: sticky(CLOSERS + GAP + ASSIGN + BREAK) },
  // A type, after a colon or as Go writes it.
  { between: sticky(String.raw`[?!]?${GAP}:${TYPE}=${BREAK}`) },
  { between: sticky(String.raw`[ \t]{1,80}[\w.[\]*]{1,40}[ \t]{1,80}=${BREAK}`) },
  // A C# property.
  { between: sticky(String.raw` \{[ a-z;]{1,30}\} =${BREAK}`) },
  // A default: `env.TOKEN ?? "x"`, `getenv("TOKEN", "x")`.
  { between: sticky(String.raw`${CLOSERS}${GAP}(?:\|\||\?[?:]|or )${BREAK}`) },
  { between: sticky(`["'],${BREAK}`), before: /\(\s?["']$/ },
  // A setter or a builder.
  { between: sticky(String.raw`\(`), before: /(?:\.|->)$/ },
  { between: sticky(`["'] value=`) },
  { between: sticky(' '), before: /(?:#define|@|\bENV|\bIDENTIFIED BY|\bWITH|\bLOGIN) ?$/ },
];

/** The same for a value without quotes. */
const TO_BARE = [
  sticky(CLOSERS + GAP + ASSIGN + GAP),
  // A variable of a Kubernetes container.
  sticky(String.raw`["']?\r?\n[-+]?${GAP}value:${GAP}`),
];
const XML_TEXT = sticky(String.raw`>([^<\n]+)</`);
const YAML_BLOCK = sticky(String.raw`[|>][-+]?\r?\n`);
const WORD = sticky(String.raw`[^\s"'\x60,;=][^\s"'\x60,;]*`);
const REST_OF_LINE = sticky(String.raw`[^\s#](?:[^\s]|[ \t]{1,80}(?=[^\s#]))*`);

const REFERENCE = /^(?:\$[A-Z_][A-Z\d_]*|[$#]\{[^:}]*\}|\$\(.*|\$?\{\{.*|%\w+%|<[\w -]+>|\[hashed:.*)$/;
/** What a format string or a template fills in. */
const PLACEHOLDER = /^(?:%[sv]|\$\w+|\{[\w.]*\})$/;
const NOT_A_VALUE =
  /^(?:(?:true|false|null|nil|none|undefined|await|new|yield|async|function|string|str|required|optional)\W*$|[\w.]+\($)/i;
/** Told by its start, so that a line full of these is not read to its end for each. */
const EXPRESSION = sticky(
  String.raw`\$\(|\$?\{\{|\[hashed:|(?:process\.env|os\.environ|self|this)[.[]|[\w.]{1,80}\(\)`,
);
const NUMBER = /^-?\d[\d_.]*[)\]}]*$/;
/** In `"token=" + token`, the quote ends a string and begins none. */
const BETWEEN_STRINGS = /^\s*(?:[+.,;)]\s|[);]*$)/;
/** A string of many lines can hold settings. This is a word with a digit that is no type, or `NAME=word` by itself. */
const NO_EXPRESSION = sticky(
  String.raw`\d|(?![a-zA-Z]{1,8}(?:8|16|32|64|128|256)\b)[\w-]{0,80}\d[\w-]{0,200}(?=\s|$)|(?<=[A-Z]=)[\w-]{1,200}(?=\r?\n|$)`,
);
const IN_COMMENT = /(?:^[-+]?|\s)(?:\/\/|\/\*|#)|^[-+]?\s*\* /;

/** Where a name stands. `before` is what precedes it on its line. */
interface Place {
  text: string;
  path: string | undefined;
  name: string;
  before: string;
  end: number;
}

/** `path` is that of the file which the text is a patch of. It says whether a bare word is a value or an expression. */
export function replaceSecrets(
  text: string,
  path: string | undefined,
  replace: (secret: string) => string,
): string {
  let [result, done] = ['', 0];
  for (const { index, 0: word } of text.matchAll(SECRET_WORD)) {
    if (index < done) continue;
    const place = placeOf(text, path, index, index + word.length);
    const found = DESCRIBES_ONE.test(place.name) ? undefined : findValue(place);
    if (!found || found.content.trim() === '' || isNoSecret(place, found.content)) continue;
    // The patch keeps its lines, and their marks.
    const marks = text.slice(found.start, found.end).match(path ? /\n[-+ ]?/g : /\n/g) ?? [];
    result += text.slice(done, found.start) + replace(found.content) + marks.join('');
    done = found.end;
  }
  return IN_CONTEXT.reduce(
    (screened, pattern) =>
      screened.replace(pattern, (whole, lead: string, secret: string) =>
        REFERENCE.test(secret) || PLACEHOLDER.test(secret) ? whole : lead + replace(secret),
      ),
    result + text.slice(done),
  );
}

function isNoSecret({ name, path = '' }: Place, value: string): boolean {
  const isWorkingDirectory = /^pwd$/i.test(name) && value.startsWith('/');
  const isVersion = (DEPENDENCY_LIST.test(path) ? VERSION : VERSION_RANGE).test(value);
  return isWorkingDirectory || isVersion || REFERENCE.test(value);
}

function placeOf(text: string, path: string | undefined, from: number, to: number): Place {
  const earlier = text.slice(Math.max(0, from - 200), from);
  let start = earlier.length;
  while (/[\w-]/.test(earlier[start - 1] ?? '')) start--;
  const end = to + (/^[\w-]*/.exec(text.slice(to, to + 40))?.[0].length ?? 0);
  const before = earlier.slice(earlier.lastIndexOf('\n') + 1, start);
  return { text, path, before, end, name: earlier.slice(start) + text.slice(from, end) };
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function findValue(place: Place): Literal | undefined {
  const { text, before, end } = place;
  const isInString =
    (before.match(/(?<!\\)"/g) ?? []).length % 2 === 1 || (before.match(/'/g) ?? []).length % 2 === 1;
  function literalAt(at: number): Literal | undefined {
    const literal = findLiteral(text, at);
    return literal && isInString && BETWEEN_STRINGS.test(literal.content) ? undefined : literal;
  }

  const multiple = findInMultipleAssignment(text, before, end);
  if (multiple) return multiple.value;
  for (const { between, before: needed } of TO_LITERAL) {
    const gap = needed?.test(before) === false ? undefined : matchAt(between, text, end)?.[0];
    const literal = gap === undefined ? undefined : literalAt(end + gap.length);
    if (literal) return literal;
  }
  const inXml = before.endsWith('<') ? matchAt(XML_TEXT, text, end)?.[1] : undefined;
  if (inXml) return spanOf(end + 1, inXml);

  for (const between of TO_BARE) {
    const gap = matchAt(between, text, end)?.[0];
    if (gap !== undefined)
      return literalAt(end + gap.length) ?? findBare(place, end + gap.length, isInString);
  }
  return /\bENV $/.test(before) && text[end] === ' ' ? findBare(place, end + 1, false) : undefined;
}

const spanOf = (start: number, content: string): Literal => ({ start, end: start + content.length, content });

function findBare(
  { text, path = '', name, before }: Place,
  at: number,
  isInString: boolean,
): Literal | undefined {
  const isExpression =
    SOURCE_CODE.test(path) && !isInString && !before.includes('`') && !IN_COMMENT.test(before);
  if (isExpression && !matchAt(NO_EXPRESSION, text, at)) return undefined;
  if (matchAt(EXPRESSION, text, at)) return undefined;
  const beginsLine = LINE_SETTINGS.test(path) && /^[-+ \t]*[\w.]*$/.test(before);
  const opening = beginsLine ? matchAt(YAML_BLOCK, text, at)?.[0] : undefined;
  if (opening) return findBlock(text, at + opening.length, before.length);

  const value = matchAt(beginsLine ? REST_OF_LINE : WORD, text, at)?.[0] ?? '';
  if (value.length < 4 || NOT_A_VALUE.test(value)) return undefined;
  if (NUMBER.test(value) && (!ENDS_IN_SECRET.test(name) || IS_A_COUNT.test(name))) return undefined;
  return spanOf(at, value);
}

/** The lines from `at` that are indented further than the name. */
function findBlock(text: string, at: number, column: number): Literal | undefined {
  const indent = String.raw`[-+ ] {${Math.max(column, 1)},}`;
  const [whole, lead = ''] =
    matchAt(sticky(String.raw`(${indent})\S.*(?:\r?\n${indent}\S.*)*`), text, at) ?? [];
  return whole ? spanOf(at + lead.length, whole.slice(lead.length)) : undefined;
}
