// Declares to type-graphql the types that zod schemas describe, by calling the decorators that would be written by hand.
import { Directive, Field, Float, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { z } from 'zod';
import { type Hints, hints } from './hints.js';
import { DateTime, JsonValue } from './scalars.js';

export type Side = 'input' | 'output';
export type TypeClass = new () => object;

export interface Declared {
  type: () => object;
  options: {
    nullable: boolean | 'items' | 'itemsAndList';
    description?: string;
    defaultValue?: unknown;
    deprecationReason?: string;
  };
}

interface Unwrapped extends Hints {
  core: z.ZodType;
  isNullable: boolean;
  description?: string;
  defaultValue?: unknown;
}

/** Looks through wrappers such as `optional` and `transform`. What an outer one says wins. */
function unwrap(schema: z.ZodType, side: Side): Unwrapped {
  const inner = innerOf(schema, side);
  const found = inner ? unwrap(inner, side) : { core: schema, isNullable: false };
  const hasDefault = side === 'input' && schema instanceof z.ZodDefault;
  const mayBeAbsent = schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || hasDefault;
  return {
    ...found,
    ...hints.get(schema),
    ...(schema.description && { description: schema.description }),
    ...(hasDefault &&
      typeof schema.def.defaultValue !== 'object' && { defaultValue: schema.def.defaultValue }),
    isNullable: found.isNullable || mayBeAbsent || (side === 'input' && schema instanceof z.ZodPrefault),
  };
}

function innerOf(schema: z.ZodType, side: Side): z.ZodType | undefined {
  if (schema instanceof z.ZodLazy) return schema.unwrap() as z.ZodType;
  if (!(schema instanceof z.ZodPipe)) return (schema.def as { innerType?: z.ZodType }).innerType;
  return (side === 'output' || schema.in instanceof z.ZodTransform ? schema.out : schema.in) as z.ZodType;
}

export const isRestOnly = (schema: z.ZodType, side: Side): boolean => unwrap(schema, side).restOnly === true;

/** The arguments that `@Field`, `@Query` and the like take for a value of this schema. */
export function declare(schema: z.ZodType, side: Side): Declared {
  const value = unwrap(schema, side);
  const item =
    value.core instanceof z.ZodArray && !value.type
      ? unwrap(value.core.element as z.ZodType, side)
      : undefined;
  const named = namedTypeOf(item ?? value, side);
  const { core, isNullable, defaultValue, deprecated } = value;
  // A named type's description stands on the type, and is not repeated on each field.
  const own =
    core.meta()?.title && value.description === originOf(core).description ? undefined : value.description;
  const listed = (item ?? value).core;
  const choices =
    named === String && listed instanceof z.ZodEnum ? `One of ${listed.options.join(', ')}.` : undefined;
  return {
    type: () => (item ? [named] : named),
    options: {
      nullable: item?.isNullable ? (isNullable ? 'itemsAndList' : 'items') : isNullable,
      description: [own, choices].filter(Boolean).join(' ') || undefined,
      defaultValue: named === JsonValue ? undefined : defaultValue,
      deprecationReason: deprecated,
    },
  };
}

function namedTypeOf(value: Unwrapped, side: Side): object {
  const { core, type, inputType } = value;
  if (type) return type;
  const name = side === 'input' ? inputType : core.meta()?.title;
  if (core instanceof z.ZodObject) return name ? objectTypeOf(core, name, side) : JsonValue;
  if (core instanceof z.ZodEnum) return name ? enumOf(core, name) : String;
  if (core instanceof z.ZodNumber) return core.format?.includes('int') ? Int : Float;
  const kind = core instanceof z.ZodLiteral ? typeof core.def.values[0] : core.def.type;
  return SCALARS[kind] ?? JsonValue;
}

const SCALARS: Record<string, object | undefined> = { string: String, boolean: Boolean, date: DateTime };

/** The schema that was given the title, before `describe` or a hint made a copy of it. */
function originOf(schema: z.ZodType): z.ZodType {
  const parent = schema._zod.parent as z.ZodType | undefined;
  return parent && parent.meta()?.title === schema.meta()?.title ? originOf(parent) : schema;
}

const declaredTypes = new WeakMap<z.ZodType, Map<string, object>>();

/** `fill` runs after the type is remembered, so that a type can contain itself. */
function once<Type extends object>(schema: z.ZodType, key: string, type: Type, fill: () => void): Type {
  const origin = originOf(schema);
  const byKey = declaredTypes.get(origin) ?? new Map<string, object>();
  if (byKey.has(key)) return byKey.get(key) as Type;
  declaredTypes.set(origin, byKey.set(key, type));
  fill();
  return type;
}

function enumOf(schema: z.ZodEnum, name: string): object {
  const values = { ...schema.enum };
  return once(schema, name, values, () =>
    registerEnumType(values, { name, description: originOf(schema).description }),
  );
}

export function objectTypeOf(schema: z.ZodObject, name: string, side: Side): TypeClass {
  const type = emptyClass(name);
  return once(schema, `${side} ${name}`, type, () => {
    const { isEntity, isShareable } = hints.get(schema) ?? {};
    const description = originOf(schema).description ?? schema.description;
    (side === 'input' ? InputType : ObjectType)(name, { description })(type);
    if (side === 'output' && isEntity) Directive('@key(fields: "id")')(type);
    if (side === 'output' && isShareable) Directive('@shareable')(type);
    declareFields(type, schema.shape, side);
  });
}

export function declareFields(type: TypeClass, shape: Record<string, z.ZodType>, side: Side): void {
  for (const [key, schema] of Object.entries(shape)) {
    if (isRestOnly(schema, side)) continue;
    const declared = declare(schema, side);
    Field(declared.type, declared.options)(type.prototype as object, key);
  }
}

/** type-graphql keeps its declarations on classes. */
export function emptyClass(name: string): TypeClass {
  return Object.defineProperty(class extends Object {}, 'name', { value: name });
}
