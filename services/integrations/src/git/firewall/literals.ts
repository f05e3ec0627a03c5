/** Its place in the text includes its quotes, and its content does not. */
export interface Literal {
  start: number;
  end: number;
  content: string;
}

/** What only makes a string of a string, such as `Some(`, `String::from(` and `[]byte(`. */
const WRAPPERS = /(?:\(|(?:Some|String::from|new String|\[\]byte|Buffer\.from|SecretStr)\(){0,3}/y;
const OPENING = /(?:[bBrRuUfFL]{1,2}|u8|[@$]{1,2})?#?("""|'''|\\"|["'`])/y;
const MAX_LINES = 200;

/** The string literal that begins at `at`, in any of the usual languages. One that is not closed ends with its line. */
export function findLiteral(text: string, at: number): Literal | undefined {
  WRAPPERS.lastIndex = at;
  const start = at + (WRAPPERS.exec(text)?.[0].length ?? 0);
  OPENING.lastIndex = start;
  const [opening, quote] = OPENING.exec(text) ?? [];
  if (!opening || !quote) return undefined;

  const from = start + opening.length;
  const maxLines = quote.length === 3 || quote === '`' ? MAX_LINES : 1;
  let [end, lines] = [from, 0];
  for (; end < text.length; end++) {
    if (text.startsWith(quote, end))
      return { start, end: end + quote.length, content: text.slice(from, end) };
    if (text[end] === '\n' && (++lines === maxLines || text.startsWith('@@ ', end + 1))) break;
    if (text[end] === '\\' && text[end + 1] !== '\n') end++;
  }
  return { start, end, content: text.slice(from, end) };
}
