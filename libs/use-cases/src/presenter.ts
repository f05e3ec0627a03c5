import { z } from 'zod';

/** Turns a use case's output into the shape that one API gives it. `Request` is what that API knows of the call. */
export interface Presenter<Output, Request = unknown, Schema extends z.ZodType = z.ZodType> {
  schema: Schema;
  present: (output: Output, request: Request) => z.output<Schema> | Promise<z.output<Schema>>;
}

/** The compiler checks that `present` gives what `schema` says. */
export function presenter<Schema extends z.ZodType, Output, Request = unknown>(
  schema: Schema,
  present: Presenter<Output, Request, NoInfer<Schema>>['present'],
): Presenter<Output, Request, Schema> {
  return { schema, present };
}

/** For a reply that holds the output under one key, as in `{ "logs": [...] }`. */
export function wrappedIn<Schema extends z.ZodType>(
  key: string,
  schema: Schema,
): Presenter<z.output<Schema>> {
  return { schema: z.object({ [key]: schema }), present: (output) => ({ [key]: output }) };
}
