import { z } from 'zod';

/**
 * The one rule for null, in GraphQL and REST alike: it is the same as leaving the field out, unless the field's
 * schema is nullable. There it is a value, which usually clears what is stored.
 */
export function withoutIdleNulls(schema: z.core.$ZodType, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const inner = unwrapped(schema);
  if (inner instanceof z.ZodArray && Array.isArray(value))
    return hasFields(inner.element) ? value.map((each) => withoutIdleNulls(inner.element, each)) : value;
  if (!(inner instanceof z.ZodObject) || Array.isArray(value)) return value;

  const shape: Record<string, z.core.$ZodType | undefined> = inner.shape;
  const entries = Object.entries(value).flatMap(([key, given]): [string, unknown][] => {
    const field = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (!field) return [[key, given]];
    return given === null && !takesNull(field) ? [] : [[key, withoutIdleNulls(field, given)]];
  });
  return Object.fromEntries(entries);
}

function hasFields(schema: z.core.$ZodType): boolean {
  const inner = unwrapped(schema);
  return inner instanceof z.ZodObject || inner instanceof z.ZodArray;
}

/** The schema that a wrapper such as `optional` or `transform` holds, on the side that a caller sends. */
function innerOf(schema: z.core.$ZodType): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodPipe) return schema.in instanceof z.ZodTransform ? schema.out : schema.in;
  if (schema instanceof z.ZodLazy) return schema.unwrap();
  return (schema._zod.def as { innerType?: z.core.$ZodType }).innerType;
}

function unwrapped(schema: z.core.$ZodType): z.core.$ZodType {
  const inner = innerOf(schema);
  return inner ? unwrapped(inner) : schema;
}

/** Trying the value would not tell: `z.coerce` takes null for 0. */
function takesNull(schema: z.core.$ZodType): boolean {
  if (['nullable', 'null', 'any', 'unknown'].includes(schema._zod.def.type)) return true;
  if (schema instanceof z.ZodUnion) return schema.options.some(takesNull);
  const inner = innerOf(schema);
  return inner !== undefined && takesNull(inner);
}
