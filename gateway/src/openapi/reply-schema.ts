import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import { convert, type JsonSchema } from './json-schema.js';

/** What a client receives. An object with a title goes into `shared`, so that generated clients name it once. */
export function replySchemaOf(
  schema: z.ZodType,
  name: string,
  shared: Record<string, JsonSchema>,
): JsonSchema {
  const share = (_key: string, value: unknown): unknown => {
    const { title, description, ...shape } = (value ?? {}) as JsonSchema;
    if (typeof title !== 'string' || shape.type !== 'object') return value;
    const { title: _title, description: _description, ...known } = (shared[title] ??= value as JsonSchema);
    // Another shape may have the same title.
    if (!isDeepStrictEqual(known, shape)) return value;
    return {
      $ref: `#/components/schemas/${title}`,
      ...(description !== shared[title].description && { description }),
    };
  };
  const converted = convert(schema, name, shared, { io: 'output', override });
  return JSON.parse(JSON.stringify(converted), share) as JsonSchema;
}

const override: z.core.ToJSONSchemaParams['override'] = ({ zodSchema, jsonSchema }) => {
  if (zodSchema._zod.def.type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
  // A later release may add fields, and the limits of an input say nothing of a reply.
  if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
  for (const key of ['minimum', 'maximum', 'minLength', 'maxLength', 'pattern', 'default'])
    Reflect.deleteProperty(jsonSchema, key);
};
