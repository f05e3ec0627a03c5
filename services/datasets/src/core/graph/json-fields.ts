import { asJson } from '@braid/subgraph';
import type { Presenter } from '@braid/use-cases';
import { z } from 'zod';

export const jsonObject = z.record(z.string(), z.json());
export type JsonObject = z.output<typeof jsonObject>;

/** For a GraphQL field that was released as `JSON`, though its use case's output has a type. */
export function jsonResult<Output extends z.ZodType>(output: Output): Presenter<z.output<Output>> {
  return { schema: asJson(output), present: (value) => value };
}

/** The same for a list, which is `[JSON!]!`. */
export function jsonListResult<Item extends z.ZodType>(item: Item): Presenter<z.output<Item>[]> {
  return { schema: z.array(asJson(item)), present: (items) => items };
}
