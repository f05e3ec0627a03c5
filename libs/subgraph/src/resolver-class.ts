import { Args, ArgsType, Ctx, Root } from 'type-graphql';
import type { z } from 'zod';
import { declareFields, emptyClass, type TypeClass } from './graphql-types.js';

/** A type-graphql resolver with one field. */
export type ResolverClass = TypeClass;

type Resolve = (context: never, args: Record<string, unknown>, parent: never) => unknown;

/** A class whose one method is `resolve`, under the decorator `field`: `@Query`, `@Mutation` or `@FieldResolver`. */
export function resolverClass(
  name: string,
  field: MethodDecorator,
  args: Record<string, z.ZodType>,
  resolve: Resolve,
): ResolverClass {
  const resolver = emptyClass(name);
  const prototype = resolver.prototype as object;
  const argsType = emptyClass(`${name}Args`);
  ArgsType()(argsType);
  declareFields(argsType, args, 'input');

  const method = { value: resolve };
  Object.defineProperty(prototype, name, method);
  for (const [index, parameter] of [Ctx(), Args(() => argsType), Root()].entries())
    parameter(prototype, name, index);
  field(prototype, name, method);
  return resolver;
}
