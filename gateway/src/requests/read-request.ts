import type { GraphQLRequest } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { isJsonObject, parseJson } from '@braid/json';
import { sha256 } from '@braid/operations';
import type { WhenGone } from '@braid/use-cases';
import { GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import { checkVariables } from './limits.js';

/** It has a query, a persisted id, or both. */
export type SentRequest = GraphQLRequest & { id?: string };
export type ClientRequest = GraphQLRequest & { query: string; whenGone?: WhenGone; requestId?: string };

/** A client whose query has been evicted, or is at another gateway, just sends it again. */
const persisted = new LRUCache<string, string>({
  max: 10_000,
  maxSize: 8 * 1024 * 1024,
  maxEntrySize: 256 * 1024,
  sizeCalculation: (query) => query.length + 1,
});

const badRequest = (message: string): BraidError => new BraidError('BAD_REQUEST', message);

function objectOf(name: string, value: unknown): Record<string, unknown> | undefined {
  if (value == null) return undefined;
  if (!isJsonObject(value)) throw badRequest(`${name} must be a JSON object.`);
  return value;
}

function textOf(name: string, value: unknown): string | undefined {
  if (value != null && typeof value !== 'string') throw badRequest(`${name} must be a string.`);
  return value || undefined;
}

/** A GET request has its objects as JSON in the URL. */
export function paramsOfUrl(search: Record<string, unknown>): Record<string, unknown> {
  const parse = (name: string): unknown => {
    const text = textOf(name, search[name]);
    try {
      return text && parseJson(text);
    } catch {
      throw badRequest(`${name} must be a JSON object.`);
    }
  };
  return { ...search, variables: parse('variables'), extensions: parse('extensions') };
}

export function readRequest(body: unknown): SentRequest {
  const params = objectOf('The body', body) ?? {};
  const variables = objectOf('variables', params.variables);
  checkVariables(variables);
  const query = textOf('query', params.query);
  const persistedQuery = objectOf(
    'persistedQuery',
    objectOf('extensions', params.extensions)?.persistedQuery,
  );
  const id = persistedQuery
    ? hashIn(persistedQuery)
    : query
      ? undefined
      : textOf('documentId', params.documentId);
  if (!query && !id) throw badRequest('Send the operation in "query".');
  return { query, id, variables, operationName: textOf('operationName', params.operationName) };
}

function hashIn({ version, sha256Hash: hash }: Record<string, unknown>): string {
  if (version === 1 && typeof hash === 'string') return hash;
  throw badRequest('persistedQuery needs version 1 and a sha256Hash.');
}

export function persistedQueryNotFound(): GraphQLError {
  return new GraphQLError('PersistedQueryNotFound', { extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } });
}

/** Apollo's automatic persisted queries. A partner's request never comes here. */
export function withQuery({ query: sent, id, variables, operationName }: SentRequest): ClientRequest {
  if (id !== undefined && sent) {
    if (sha256(sent) !== id) throw badRequest('sha256Hash is not the hash of the query.');
    persisted.set(id, sent);
  }
  const query = sent ?? persisted.get(id ?? '');
  if (!query) throw persistedQueryNotFound();
  return { query, variables, operationName };
}
