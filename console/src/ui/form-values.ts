/** What a form's fields hold, by name. */
export interface FormValues {
  text(name: string): string;
  /** Undefined when it is empty. So are the next three. */
  optional(name: string): string | undefined;
  number(name: string): number | undefined;
  json(name: string): unknown;
  /** From the local time of a `datetime-local` field. */
  instant(name: string): string | undefined;
  /** A name for something new, where the API would replace what has that name. */
  unused(name: string, taken: string[]): string;
  flag(name: string): boolean;
  /** The boxes that are ticked. */
  all(name: string): string[];
  /** Separated by commas or spaces. */
  words(name: string): string[];
}

export function parseJson(text: string, label: string): unknown {
  try {
    return JSON.parse(text, (_key, value: unknown) => {
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
        throw new Error(`${label} holds a number that has too many digits to be saved exactly from here.`);
      return value;
    });
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    throw new Error(`${label} is not valid JSON. ${cause.message}`, { cause });
  }
}

export function valuesOf(form: HTMLFormElement): FormValues {
  const data = new FormData(form);
  const all = (name: string): string[] => data.getAll(name).filter((value) => typeof value === 'string');
  const text = (name: string): string => all(name)[0] ?? '';
  const optional = (name: string): string | undefined => text(name).trim() || undefined;
  return {
    all,
    text,
    optional,
    number: (name) => (optional(name) ? Number(text(name)) : undefined),
    json: (name) => (optional(name) ? parseJson(text(name), `"${name}"`) : undefined),
    instant: (name) => optional(name) && new Date(text(name)).toISOString(),
    unused(name, taken) {
      const wanted = text(name).trim();
      if (taken.includes(wanted)) throw new Error(`"${wanted}" is there already. Choose another ${name}.`);
      return wanted;
    },
    flag: (name) => data.has(name),
    words: (name) =>
      text(name)
        .split(/[\s,]+/)
        .filter(Boolean),
  };
}
