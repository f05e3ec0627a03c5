const BOUND = /\0([\w-]*)\0/g;

/**
 * Stands for a text in SQL that is still being put together. It reaches DuckDB as a parameter, so fragments
 * stay plain strings, and no list of values has to travel with them.
 */
export function bound(text: string): string {
  return `\0${Buffer.from(text).toString('base64url')}\0`;
}

export function toStatement(sql: string): { text: string; values: string[] } {
  const numbers = new Map<string, number>();
  const text = sql.replace(BOUND, (_marker, encoded: string) => {
    const number = numbers.get(encoded) ?? numbers.size + 1;
    numbers.set(encoded, number);
    return `$${number}::VARCHAR`;
  });
  return { text, values: [...numbers.keys()].map((encoded) => Buffer.from(encoded, 'base64url').toString()) };
}

/** For Braid's own paths and patterns, where DuckDB takes no parameter. */
export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function numeral(value: number): string {
  return Number.isSafeInteger(value) ? `(${value})` : `'${value}'::DOUBLE`;
}

/** Into one member of a JSON value. */
export function jsonPointer(path: string[]): string {
  return bound(path.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join(''));
}
