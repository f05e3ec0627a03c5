import type { Caller } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import type { z } from 'zod';
import { withoutIdleNulls } from './nulls.js';

/** Gives a signal that fires when the client has hung up. */
export type WhenGone = () => AbortSignal;

/** The first argument of every use case: the service's resources, and who is calling. */
export type Context<Resources, Who = Caller> = Resources & { caller: Who; whenGone?: WhenGone };

interface Contract<Input, Output> {
  /** For the GraphQL schema. Its first sentence is the summary in OpenAPI. */
  description: string;
  input: Input;
  /** `z.void()` is `true` in GraphQL, and 204 in REST. */
  output: Output;
}

interface Definition<Resources, Who, Input, Output> extends Contract<Input, Output> {
  /** Refuses the wrong kind of caller, before the input is looked at. `run` checks access to the thing itself. */
  allow: (caller: Caller) => Who;
  /** Gives the error for input that does not fit, where a contract fixes another than VALIDATION_FAILED. */
  invalid?(
    context: Context<Resources, Who>,
    error: BraidError,
    sent: unknown,
  ): BraidError | Promise<BraidError>;
  run(context: Context<Resources, Who>, input: z.output<Input>): Promise<NoInfer<z.output<Output>>>;
}

/** One operation. Its GraphQL field and its REST route are both made from it, so neither can skip a check. */
export interface UseCase<Resources, Input extends z.ZodObject, Output extends z.ZodType> extends Contract<
  Input,
  Output
> {
  (context: Context<Resources>, input: z.input<Input>): Promise<z.output<Output>>;
  allow: (caller: Caller) => unknown;
}

export const anyone = (caller: Caller): Caller => caller;

export function parseUseCaseInput<Input extends z.ZodType>(schema: Input, input: unknown): z.output<Input> {
  return parseInput(schema, withoutIdleNulls(schema, input)) as z.output<Input>;
}

/** Returns the function with which one service defines its use cases. */
export function useCasesFor<Resources>(): <Who, Input extends z.ZodObject, Output extends z.ZodType>(
  definition: Definition<Resources, Who, Input, Output>,
) => UseCase<Resources, Input, Output> {
  return (definition) => {
    const { description, allow, input, output } = definition;
    const call = async (context: Context<Resources>, given: unknown): Promise<z.output<typeof output>> => {
      const allowed = { ...context, caller: allow(context.caller) };
      let parsed: z.output<typeof input>;
      try {
        parsed = parseUseCaseInput(input, given);
      } catch (error) {
        throw error instanceof BraidError && definition.invalid
          ? await definition.invalid(allowed, error, given)
          : error;
      }
      return definition.run(allowed, parsed);
    };
    return Object.assign(call, { description, allow, input, output });
  };
}
