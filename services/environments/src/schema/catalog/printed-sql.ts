import { type Token, unquote } from '@braid/user-sql';

/** The clause that a token stands in, and the offset of that clause's SELECT. */
interface Position {
  clause: string;
  query: number;
}

export type Placed = Token & Position;

const CLAUSES =
  /^(SELECT|FROM|WHERE|GROUP|HAVING|WINDOW|ORDER|LIMIT|OFFSET|UNION|INTERSECT|EXCEPT|ON|USING)$/;

/** PostgreSQL prints keywords in upper case, and quotes every name that has a capital. */
export function nameIn(token: Token | undefined): string | undefined {
  const isName = token?.type === 'quoted' || (token?.type === 'word' && !/[A-Z]/.test(token.text));
  return isName ? unquote(token) : undefined;
}

export function place(tokens: Token[]): Placed[] {
  const enclosing: Position[] = [];
  let position: Position = { clause: '', query: -1 };
  return tokens.map((token) => {
    if (token.text === ')') position = enclosing.pop() ?? position;
    const placed = { ...token, ...position };
    const { clause, query } = position;
    if (token.text === '(') {
      enclosing.push(position);
      // Joins nest in parentheses, and everything else in parentheses starts afresh.
      position = { clause: clause === 'FROM' ? 'FROM' : '', query };
    } else if (token.text === 'JOIN' || (token.text === ',' && (clause === 'ON' || clause === 'USING'))) {
      position = { clause: 'FROM', query };
    } else if (CLAUSES.test(token.text) && !(token.text === 'ON' && clause === 'SELECT')) {
      position = { clause: token.text, query: token.text === 'SELECT' ? token.offset : query };
    }
    return placed;
  });
}

/** The names that WITH gives. A table of such a name is printed with its schema. */
export function commonTableNames(tokens: Token[]): Set<string | undefined> {
  const defines = (index: number): boolean => {
    const [before, , after, next] = tokens.slice(index - 1, index + 3).map(({ text }) => text);
    const opensBody = after === 'AS' && ['(', 'MATERIALIZED', 'NOT'].includes(next ?? '');
    return before === 'WITH' || before === 'RECURSIVE' || (before === ',' && opensBody);
  };
  return new Set(tokens.filter((_token, index) => index > 0 && defines(index)).map(nameIn));
}
