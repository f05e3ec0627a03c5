import { ID, Int } from 'type-graphql';
import { z } from 'zod';
import { JsonValue } from './scalars.js';

/** What a zod schema cannot say of its place in GraphQL. */
export interface Hints {
  /** A scalar, in place of the one that the schema implies. */
  type?: object;
  /** The name of an object or enum in an input. Without it, an object is `JSON` and an enum is `String`. */
  inputType?: string;
  /** The field is left out of GraphQL. */
  restOnly?: boolean;
  /** Says what to use instead. */
  deprecated?: string;
  /** Other subgraphs can point at it by its `id`. */
  isEntity?: boolean;
  /** Several subgraphs define the same type. */
  isShareable?: boolean;
}

/** Like `meta`, hints pass to the copies that `describe` and checks such as `min` make. */
export const hints = z.registry<Hints>();

export function inGraphQL<Schema extends z.ZodType>(schema: Schema, added: Hints): Schema {
  const copy = schema.clone();
  hints.add(copy, added);
  return copy;
}

export const asId = <Schema extends z.ZodType>(schema: Schema): Schema => inGraphQL(schema, { type: ID });
export const asInt = <Schema extends z.ZodType>(schema: Schema): Schema => inGraphQL(schema, { type: Int });
export const asJson = <Schema extends z.ZodType>(schema: Schema): Schema =>
  inGraphQL(schema, { type: JsonValue });
export const restOnly = <Schema extends z.ZodType>(schema: Schema): Schema =>
  inGraphQL(schema, { restOnly: true });
export const entity = <Schema extends z.ZodType<{ id: string }>>(schema: Schema): Schema =>
  inGraphQL(schema, { isEntity: true });

export const id = asId(z.string());
