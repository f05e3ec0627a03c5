import { parseJson, stringifyJson } from '@braid/json';
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';

/** A generated document, which carries the types of its result and variables. */
export interface Operation<Result, Variables> extends DocumentTypeDecoration<Result, Variables> {
  toString(): string;
}

export type Row = Record<string, unknown>;
export type RequestHeaders = Record<string, string>;

export class ApiError extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

interface Reply<Result> {
  data?: Result;
  errors?: { message: string; extensions?: { code?: string } }[];
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  headers: RequestHeaders = {},
): Promise<Result> {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/json', ...headers },
    body: stringifyJson({ query: operation.toString(), variables }),
  }).catch(() => {
    throw new ApiError('Braid cannot be reached. Check that it is running.');
  });
  const { data, errors: [error] = [] } = (await response
    .text()
    .then(parseJson)
    .catch(() => ({}))) as Reply<Result>;
  if (error) throw new ApiError(error.message, error.extensions?.code);
  if (!data) throw new ApiError(`Braid answered with status ${response.status}.`);
  return data;
}

/** Some mutations tell of a refusal in their result. */
export function succeeded<Outcome extends { success: boolean; message: string }>(outcome: Outcome): Outcome {
  if (!outcome.success) throw new ApiError(outcome.message);
  return outcome;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
