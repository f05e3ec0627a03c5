import { type Context, parseUseCaseInput } from '@braid/use-cases';
import DataLoader from 'dataloader';
import { FieldResolver, Resolver } from 'type-graphql';
import { z } from 'zod';
import { declare, objectTypeOf } from './graphql-types.js';
import { resolverClass, type ResolverClass } from './resolver-class.js';

/** Finds entities by id, in any order, and leaves out those that the caller may not see. */
export type EntityLoader<Resources, Entity = { id: string }> = (
  context: Context<Resources>,
  ids: string[],
) => Promise<(Entity & { id: string })[]>;

interface Described<Output> {
  description: string;
  output: Output;
  deprecated?: string;
}

const NO_INPUT = z.object({});

function addField(
  parent: z.ZodObject,
  name: string,
  { description, output, deprecated, input = NO_INPUT }: Described<z.ZodType> & { input?: z.ZodObject },
  resolve: Parameters<typeof resolverClass>[3],
): ResolverClass {
  const { type, options } = declare(output, 'output');
  const field = FieldResolver(type, { ...options, description, deprecationReason: deprecated });
  const resolver = resolverClass(name, field, input.shape, resolve);
  const parentType = objectTypeOf(parent, parent.meta()?.title ?? '', 'output');
  Resolver(() => parentType)(resolver);
  return resolver;
}

/** Adds a field that follows from its parent alone, such as a reference to another service's entity. */
export function computed<Parent extends z.ZodObject, Output extends z.ZodType>(
  parent: Parent,
  name: string,
  definition: Described<Output> & { from: (parent: z.output<Parent>) => NoInfer<z.output<Output>> },
): ResolverClass {
  return addField(parent, name, definition, (_context, _args, own: z.output<Parent>) => definition.from(own));
}

/**
 * Adds a field that is read for all of its parents at once. `load` checks access as any read does, and returns
 * a value for each parent, in their order.
 */
export function relation<
  Resources,
  Parent extends z.ZodObject,
  Output extends z.ZodType,
  Input extends z.ZodObject = typeof NO_INPUT,
>(
  parent: Parent,
  name: string,
  definition: Described<Output> & {
    input?: Input;
    load: (
      context: Context<Resources>,
      parents: z.output<Parent>[],
      input: z.output<Input>,
    ) => Promise<NoInfer<z.output<Output>>[]>;
  },
): ResolverClass {
  // One loader for each request and each set of arguments.
  const loaders = new WeakMap<object, Map<string, DataLoader<z.output<Parent>, unknown>>>();
  return addField(parent, name, definition, (context: Context<Resources>, args, own: z.output<Parent>) => {
    const input = parseUseCaseInput(definition.input ?? NO_INPUT, args) as z.output<Input>;
    const key = JSON.stringify(input);
    const byInput = loaders.get(context) ?? new Map<string, DataLoader<z.output<Parent>, unknown>>();
    const loader =
      byInput.get(key) ??
      new DataLoader(async (parents) => definition.load(context, [...parents], input), { cache: false });
    loaders.set(context, byInput.set(key, loader));
    return loader.load(own);
  });
}

/** Adds a field that leads to one entity of the same service. It is null if the caller may not see that one. */
export function relationById<Resources, Parent extends z.ZodObject, Output extends z.ZodObject>(
  parent: Parent,
  name: string,
  definition: Described<Output> & {
    idOf: (parent: z.output<Parent>) => string | null | undefined;
    find: EntityLoader<Resources, NoInfer<z.output<Output>>>;
  },
): ResolverClass {
  const { idOf, find, output, ...described } = definition;
  return relation(parent, name, {
    ...described,
    output: (output as z.ZodType).nullable(),
    async load(context: Context<Resources>, parents) {
      const ids = [...new Set(parents.flatMap((each) => idOf(each) ?? []))];
      const found = new Map((ids.length > 0 ? await find(context, ids) : []).map((each) => [each.id, each]));
      return parents.map((each) => found.get(idOf(each) ?? '') ?? null);
    },
  });
}
