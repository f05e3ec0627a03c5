import { refuse } from '@braid/errors';
import { type Token, tokenize } from '@braid/user-sql';
import type { Dialect } from '../../drivers/driver.js';
import type { Part } from './statement.js';

const MYSQL_TOKEN =
  /(?<space>\s+|#.*|--(?=\s|$).*|\/\*[^]*?(?:\*\/|$))|(?<string>'(?:[^'\\]|\\[^])*'?|"(?:[^"\\]|\\[^])*"?|`[^`]*`?)|(?<word>[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*)|\d[\w.]*|[^]/g;
const READS = /^(SELECT|WITH|VALUES|TABLE|SHOW|EXPLAIN|DESCRIBE|DESC|\()$/i;

function tokensOf(sql: string, dialect: Dialect): Token[] {
  if (dialect === 'postgres') return [...tokenize(sql)];
  return [...sql.matchAll(MYSQL_TOKEN)].flatMap(({ 0: text, index: offset, groups = {} }): Token[] =>
    groups.space ? [] : [{ type: groups.string ? 'string' : groups.word ? 'word' : 'symbol', text, offset }],
  );
}

/** Finds `:name` and `{{name}}`, but not in a string, a quoted name, a comment, a `::` cast or an array slice. */
export function parseSql(sql: string, dialect: Dialect): Part[] {
  const tokens = tokensOf(sql, dialect);
  const parts: Part[] = [];
  let [copied, brackets] = [0, 0];
  for (const [index, { text, offset }] of tokens.entries()) {
    if (text === '[' || text === ']') brackets += text === '[' ? 1 : -1;
    const [before, next, ...later] = [tokens[index - 1], ...tokens.slice(index + 1, index + 5)];
    const isSlice = brackets > 0 && (before?.type === 'word' || /^[\d)\]]/.test(before?.text ?? ''));
    const isColon = text === ':' && next?.type === 'word' && next.offset === offset + 1 && !isSlice;
    const isBraced =
      text === '{' &&
      next?.text === '{' &&
      later[0]?.type === 'word' &&
      later[1]?.text === '}' &&
      later[2]?.text === '}';
    const [name, last] = isColon ? [next, next] : isBraced ? [later[0], later[2]] : [];
    if (!name || !last) continue;
    const following = tokens[index + (isColon ? 2 : 5)]?.text ?? '';
    parts.push(sql.slice(copied, offset), {
      parameter: name.text,
      needsType: /^is$/i.test(following) || isInVariadicCall(tokens, index),
    });
    copied = last.offset + last.text.length;
  }
  return [...parts, sql.slice(copied)];
}

/** These functions take any type, so PostgreSQL cannot tell that of a parameter. */
function isInVariadicCall(tokens: Token[], index: number): boolean {
  for (let [at, depth] = [index - 1, 0]; at > 0 && at > index - 200; at--) {
    const text = tokens[at]?.text;
    if (text === ')') depth++;
    if (text === '(' && depth-- === 0)
      return /^(concat(_ws)?|format|jsonb?_build_\w+|to_jsonb?)$/i.test(tokens[at - 1]?.text ?? '');
  }
  return false;
}

export function parametersIn(parts: Part[]): string[] {
  return [
    ...new Set(
      parts.flatMap((part) => (typeof part === 'object' && 'parameter' in part ? [part.parameter] : [])),
    ),
  ];
}

/** The read-only transaction is the guard. This gives an early and clear refusal, and covers what that would let by. */
export function checkReadOnly(sql: string, dialect: Dialect): void {
  const tokens = tokensOf(sql, dialect);
  const end = tokens.findIndex(({ text }) => text === ';');
  if (end >= 0 && tokens.slice(end).some(({ text }) => text !== ';'))
    refuse('A query must be one statement.');
  if (!READS.test(tokens[0]?.text ?? ''))
    refuse(`A query can only read, so it cannot begin with "${tokens[0]?.text ?? ''}".`);
  // On the whole text, since a server's sql_mode changes what counts as a string.
  if (
    dialect === 'mysql' &&
    (/\/\*M?!/.test(sql) || (/into\b/i.test(sql) && /\b(out|dump)file\b/i.test(sql)))
  )
    refuse('A query cannot write a file, or hold a comment that the server runs.');
}
