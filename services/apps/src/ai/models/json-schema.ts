import { z } from 'zod';

/** What is wrong with a value, if anything. A `pattern` is not checked, since a user's could stall the process. */
export function violationOf(schema: object, value: unknown): string | undefined {
  const safe = JSON.stringify(schema, (key, part: unknown) =>
    (key === 'pattern' && typeof part === 'string') || key === 'patternProperties' ? undefined : part,
  );
  try {
    const { error } = z.fromJSONSchema(JSON.parse(safe) as Record<string, unknown>).safeParse(value);
    return error && z.prettifyError(error);
  } catch {
    // The schema has a keyword that zod does not know.
    return undefined;
  }
}
