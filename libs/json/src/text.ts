// Node 20 has neither JSON.rawJSON nor a reviver that sees the source. So an exact number passes through the native
// parser and writer as a marked string. A parser written in JavaScript would slow down every request instead.
import { ExactNumber, holdsExactNumbers } from './exact-number.js';

/** Random, so that no user's string can pass for a number. */
const MARK = `number${crypto.getRandomValues(new Uint32Array(4)).join('')}:`;
const MARKED = new RegExp(`"${MARK}([^"]+)"`, 'g');

/** Like `JSON.parse`, but a number that a double would change is an `ExactNumber`. */
export function parseJson(text: string): unknown {
  // This comes first so that a syntax error describes the text as it was sent.
  const plain: unknown = JSON.parse(text);
  const marked = markNumbers(text);
  return marked === text ? plain : JSON.parse(marked, reviveExactNumber);
}

/** Like `JSON.stringify`, but it writes the digits of each `ExactNumber`. */
export function stringifyJson(value: unknown, indent?: number): string {
  if (!holdsExactNumbers(value)) return JSON.stringify(value, null, indent);
  return unmarkNumbers(JSON.stringify(value, replaceExactNumber, indent));
}

// The steps on their own, for a library that calls JSON.parse and JSON.stringify itself.

export function markNumbers(text: string): string {
  const tokens = /"|-?\d[\d.eE+-]*/g;
  let marked = '';
  let copied = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const [source] = token;
    if (source === '"') tokens.lastIndex = endOfString(text, token.index);
    else if (String(Number(source)) !== source) {
      marked += `${text.slice(copied, token.index)}"${MARK}${source}"`;
      copied = tokens.lastIndex;
    }
  }
  return copied === 0 ? text : marked + text.slice(copied);
}

function endOfString(text: string, opening: number): number {
  for (let quote = text.indexOf('"', opening + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
  return text.length;
}

export function reviveExactNumber(key: string, value: unknown): unknown {
  if (key.startsWith(MARK)) throw new SyntaxError('A key in JSON must be a string.');
  return typeof value === 'string' && value.startsWith(MARK)
    ? new ExactNumber(value.slice(MARK.length))
    : value;
}

export function replaceExactNumber(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // `value` has been through toJSON already.
  const original = this[key];
  return original instanceof ExactNumber ? MARK + original.digits : value;
}

export function unmarkNumbers(text: string): string {
  return text.replace(MARKED, '$1');
}
