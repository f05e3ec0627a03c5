import { JsonValue } from '@braid/subgraph';
import { Arg, ID, Int } from 'type-graphql';

type Decorator = ReturnType<typeof Arg>;

/** The usual arguments, spelled short. */
export const IdArg = (name = 'id'): Decorator => Arg(name, () => ID);
export const TextArg = (name: string): Decorator => Arg(name, () => String);
export const OptionalText = (name: string): Decorator => Arg(name, () => String, { nullable: true });
export const OptionalInt = (name: string): Decorator => Arg(name, () => Int, { nullable: true });
export const JsonArg = (name: string, description: string): Decorator =>
  Arg(name, () => JsonValue, { description });

/** For a mutation that has nothing to return. */
export const done = (work: Promise<unknown>): Promise<boolean> => work.then(() => true);

/** Optional arguments as a use case takes them: one that is null was not given. */
export function given(input: object): object {
  return Object.fromEntries(Object.entries(input).filter(([, value]) => value != null));
}
