import { type ClientCaller, hasEnvironmentAccess } from '@braid/access';
import type { GraphQLReply, RawReply } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { stringifyJson } from '@braid/json';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';

export function formatError({ message, code, details }: BraidError): GraphQLFormattedError {
  return { message, extensions: { ...details, code } };
}

/** The errors of a request that is wrong as GraphQL. Anything else is about HTTP or the caller, and is thrown on. */
export function requestErrorsOf(error: unknown): GraphQLFormattedError[] {
  if (error instanceof GraphQLError) return [{ ...error.toJSON(), extensions: error.extensions }];
  if (error instanceof BraidError && error.code === 'COMPLEXITY_LIMIT') return [formatError(error)];
  throw error;
}

/** Drops what depends on the path taken: the subgraph's name, and places in the text that it was sent. */
export function toRawReply({ data, errors }: GraphQLReply): RawReply {
  if (data === undefined) return { refused: [...(errors ?? [])] };
  const plain = errors?.map(({ message, path, extensions: { serviceName, ...extensions } = {} }) => ({
    message,
    path,
    extensions,
  }));
  return { json: stringifyJson({ errors: plain, data }) };
}

/** Suggestions would let someone who may not introspect list the tables by guessing. */
export function withoutHints(caller: ClientCaller, errors: GraphQLFormattedError[]): GraphQLFormattedError[] {
  if (hasEnvironmentAccess(caller, caller.environment, 'read')) return errors;
  return errors.map((error) => ({ ...error, message: error.message.replace(/ Did you mean .*$/s, '') }));
}
