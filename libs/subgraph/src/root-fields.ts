import type { Context, Presenter, UseCase } from '@braid/use-cases';
import { Mutation, Query, Resolver } from 'type-graphql';
import { z } from 'zod';
import { declare } from './graphql-types.js';
import { inGraphQL } from './hints.js';
import { resolverClass, type ResolverClass } from './resolver-class.js';

type Key<Input> = keyof z.input<Input> & string;

interface Options<Resources, Input, Output> {
  /**
   * The name of an input type that holds the use case's input. Without it, each field is an argument.
   * Use cases that differ, such as create and update, share one type by giving its titled schema instead.
   */
  inputType?: string | z.ZodObject;
  /** With `inputType`: the fields that stay arguments beside `input`. */
  outside?: Key<Input>[];
  /** With `inputType`: `input` may be left out. */
  inputOptional?: boolean;
  /** Fields that have another name in GraphQL. */
  rename?: Partial<Record<Key<Input>, string>>;
  /** Fields that this GraphQL field sets itself. */
  given?: Partial<z.input<Input>>;
  /** Where the result is not the use case's output as it is. */
  result?: Presenter<z.output<Output>, Context<Resources>>;
  /** Turns an error into a result, or throws it on. */
  recover?: (error: unknown) => unknown;
  /** An error then leaves the operation's other fields standing. */
  nullable?: boolean;
  description?: string;
  deprecated?: string;
}

type RootField = <Resources, Input extends z.ZodObject, Output extends z.ZodType>(
  name: string,
  useCase: UseCase<Resources, Input, Output>,
  options?: NoInfer<Options<Resources, Input, Output>>,
) => ResolverClass;

export const query = rootFieldOf(Query);
export const mutation = rootFieldOf(Mutation);

function rootFieldOf(decorator: typeof Query): RootField {
  return (name, useCase, options = {}) => {
    const { result, recover, nullable, description = useCase.description, deprecated } = options;
    const isVoid = !result && useCase.output instanceof z.ZodVoid;
    const output = isVoid ? z.boolean() : (result?.schema ?? useCase.output);
    const declared = declare(nullable ? output.nullable() : output, 'output');
    const field = decorator(declared.type, {
      ...declared.options,
      description,
      deprecationReason: deprecated,
    });

    const { args, inputOf } = argumentsOf(name, useCase.input, options);
    const resolver = resolverClass(name, field, args, (context: Parameters<typeof useCase>[0], given) =>
      useCase(context, inputOf(given) as Parameters<typeof useCase>[1])
        .then((value): unknown => (result ? result.present(value, context) : isVoid || value))
        .catch(recover),
    );
    Resolver()(resolver);
    return resolver;
  };
}

interface Layout {
  inputType?: string | z.ZodObject;
  inputOptional?: boolean;
  outside?: string[];
  rename?: Record<string, string | undefined>;
  given?: object;
}

/** Fields that name the same input type must take the same input, and then share that type. */
const inputTypes = new WeakMap<z.ZodObject, Map<string, z.ZodObject>>();

function argumentsOf(
  name: string,
  input: z.ZodObject,
  { inputType, inputOptional, outside = [], rename = {}, given = {} }: Layout,
): { args: Record<string, z.ZodType>; inputOf: (args: Record<string, unknown>) => object } {
  const keys = Object.keys(input.shape).filter((key) => !(key in given));
  const nameOf = (key: string): string => rename[key] ?? key;
  const shapeOf = (chosen: string[]): Record<string, z.ZodType> =>
    Object.fromEntries(chosen.map((key) => [nameOf(key), input.shape[key] as z.ZodType]));
  const valuesOf = (sent: Record<string, unknown>): object => {
    const present = keys.filter((key) => Object.hasOwn(sent, nameOf(key)));
    return { ...Object.fromEntries(present.map((key) => [key, sent[nameOf(key)]])), ...given };
  };
  if (!inputType) return { args: shapeOf(keys), inputOf: valuesOf };

  const inside = shapeOf(keys.filter((key) => !outside.includes(key)));
  const type = typeof inputType === 'string' ? inputTypeOf(name, input, inputType, inside) : inputType;
  const unread = Object.keys(type.shape).find((key) => !(key in inside));
  if (unread) throw new Error(`The use case of ${name} does not read "${unread}" of its input type.`);
  return {
    args: {
      ...shapeOf(outside),
      input: inGraphQL(inputOptional ? type.optional() : type, { inputType: type.meta()?.title }),
    },
    inputOf: ({ input: sent, ...beside }) => valuesOf({ ...(sent as object), ...beside }),
  };
}

function inputTypeOf(name: string, input: z.ZodObject, title: string, shape: z.ZodRawShape): z.ZodObject {
  const known = inputTypes.get(input) ?? new Map<string, z.ZodObject>();
  const type = known.get(title) ?? z.object(shape).meta({ title, description: `What \`${name}\` takes.` });
  inputTypes.set(input, known.set(title, type));
  return type;
}
