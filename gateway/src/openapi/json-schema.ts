import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** A date as a default is worked out from the clock, and would make the document another at each start. */
const override: z.core.ToJSONSchemaParams['override'] = ({ zodSchema, jsonSchema }) => {
  if (zodSchema instanceof z.ZodDefault && zodSchema.def.defaultValue instanceof Date)
    delete jsonSchema.default;
};

/** What a client may send. */
export function jsonSchemaOf(
  schema: z.ZodType,
  name: string,
  shared: Record<string, JsonSchema>,
): JsonSchema {
  return convert(schema, name, shared, { io: 'input', override });
}

/** Recursive parts go into `shared`, because a reference is read from the document's root. */
export function convert(
  schema: z.ZodType,
  name: string,
  shared: Record<string, JsonSchema>,
  options: z.core.ToJSONSchemaParams,
): JsonSchema {
  const text = JSON.stringify(z.toJSONSchema(schema, { ...options, unrepresentable: 'any' }));
  const rebased = text.replace(
    /"\$ref":"#(?:\/\$defs\/(\w+))?"/g,
    (_reference, part: string | undefined) => `"$ref":"#/components/schemas/${name}${part ?? ''}"`,
  );
  const { $schema, $defs = {}, ...own } = JSON.parse(rebased) as JsonSchema;
  for (const [part, definition] of Object.entries($defs)) shared[name + part] = definition;
  if (text.includes('"$ref":"#"')) shared[name] = own;
  return own;
}
