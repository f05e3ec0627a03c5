import { BraidError } from '@braid/errors';

export interface Token {
  type: 'number' | 'text' | 'name' | 'quotedName' | 'symbol' | 'end';
  text: string;
  /** From 1. */
  position: number;
}

const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|(?<number>\d+(?:\.\d+)?(?:e[+-]?\d+)?[lfd]?)|(?<text>'(?:[^'\\]|\\.|'')*'|"(?:[^"\\]|\\.)*")|(?<quotedName>`[^`]+`)|(?<name>[\p{L}_][\p{L}\p{N}_]*)|(?<symbol>&&|\|\||[=!<>]=|<>|\?:|[-+*/%<>=!?:.,;()[\]{}])/iuy;

export function refuseAt({ position }: Pick<Token, 'position'>, reason: string): never {
  throw new BraidError('VALIDATION_FAILED', `At position ${position} of the expression: ${reason}.`, {
    position,
  });
}

/** The tokens of an expression, read from the front. Keywords match in any letter case. */
export class Tokens {
  private readonly tokens: Token[] = [];
  private readonly end: Token;
  private index = 0;

  constructor(source: string) {
    this.end = { type: 'end', text: '', position: source.length + 1 };
    for (let at = 0; at < source.length; at = TOKEN.lastIndex) {
      TOKEN.lastIndex = at;
      const position = at + 1;
      const groups = TOKEN.exec(source)?.groups;
      if (!groups) refuseAt({ position }, `${source.charAt(at)} is not expected`);
      for (const type of ['number', 'text', 'name', 'quotedName', 'symbol'] as const) {
        const text = groups[type];
        if (text === undefined) continue;
        this.tokens.push({
          type,
          position,
          text: type === 'text' || type === 'quotedName' ? unquote(text) : text,
        });
      }
    }
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.index++] ?? this.end;
  }

  sees(word: string, ahead = 0): boolean {
    const { type, text } = this.peek(ahead);
    return (type === 'symbol' || type === 'name') && text.toLowerCase() === word;
  }

  take(...words: string[]): Token | undefined {
    return words.some((word) => this.sees(word)) ? this.next() : undefined;
  }

  expect(word: string): void {
    if (!this.take(word)) this.refuse(`"${word}"`);
  }

  refuse(expected: string): never {
    const found = this.peek();
    refuseAt(
      found,
      `expected ${expected}, and found ${found.type === 'end' ? 'the end' : `"${found.text}"`}`,
    );
  }
}

function unquote(quoted: string): string {
  const inner = quoted.slice(1, -1);
  if (quoted.startsWith('`')) return inner;
  return inner.replace(quoted.startsWith("'") ? /\\(.)|'(')/g : /\\(.)()/g, '$1$2');
}
