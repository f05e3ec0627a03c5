type WriteText = (field: string, text: string) => string;

/**
 * Criteria as JSON text. `writeField` gives what stands for each field's quoted name, and `writeText` for each quoted
 * text that a field is compared with.
 */
export function criteriaJson(
  criteria: unknown,
  writeField: (name: string) => string,
  writeText: WriteText = (_field, text) => JSON.stringify(text),
): string {
  function write(value: unknown, field?: string): string {
    if (typeof value === 'string' && field !== undefined) return writeText(field, value);
    if (Array.isArray(value)) return `[${value.map((each) => write(each, field)).join()}]`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const entries = Object.entries(value).map(([key, inner]) =>
      field !== undefined || key.startsWith('$')
        ? `${JSON.stringify(key)}:${write(inner, field)}`
        : `${writeField(key)}:${write(inner, key)}`,
    );
    return `{${entries.join()}}`;
  }
  return write(criteria);
}
