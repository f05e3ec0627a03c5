const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** A JSON number that a double would not give back as it was written, such as `812345678901234567` or `1.10`. */
export class ExactNumber {
  constructor(readonly digits: string) {
    if (!JSON_NUMBER.test(digits)) throw new SyntaxError(`${digits} is not a JSON number.`);
  }

  toString(): string {
    return this.digits;
  }

  /** For `JSON.stringify`, which cannot write the digits. `stringifyJson` can. */
  toJSON(): number {
    return Number(this.digits);
  }
}

/** A plain number wherever that loses nothing. */
export function numberOf(digits: string): number | ExactNumber {
  const double = Number(digits);
  return String(double) === digits ? double : new ExactNumber(digits);
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  );
}

export function holdsExactNumbers(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof ExactNumber || Object.values(value).some(holdsExactNumbers);
}

/** The value as `JSON.parse` would have read it, for code that knows only doubles. */
export function withDoubles<Value>(value: Value): Value {
  return mapExactNumbers(value, (number) => number.toJSON());
}

/**
 * The same, except for a number that would become another one: a whole number past 2^53, such as an id, or one past
 * a double's range. `parseInput` refuses those, unless a schema has turned them into something that it can keep.
 */
export function withSafeDoubles<Value>(value: Value): Value {
  return mapExactNumbers(value, (number) => {
    const double = number.toJSON();
    const isUnsafe = /^-?\d+(\.0+)?$/.test(number.digits)
      ? !Number.isSafeInteger(double)
      : !Number.isFinite(double);
    return isUnsafe ? number : double;
  });
}

export function mapExactNumbers<Value>(value: Value, map: (number: ExactNumber) => unknown): Value {
  if (!holdsExactNumbers(value)) return value;
  if (value instanceof ExactNumber) return map(value) as Value;
  if (Array.isArray(value)) return value.map((each: unknown) => mapExactNumbers(each, map)) as Value;
  const entries = Object.entries(value as object).map(([key, inner]) => [
    key,
    mapExactNumbers<unknown>(inner, map),
  ]);
  return Object.fromEntries(entries) as Value;
}
