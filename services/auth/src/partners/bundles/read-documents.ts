import { BraidError, causeOf } from '@braid/errors';
import { type FindFragment, fragmentsIn, operationsIn, sha256, withItsFragments } from '@braid/operations';
import { type DocumentNode, GraphQLError, type OperationDefinitionNode, parse, print } from 'graphql';
import { z } from 'zod';
import type { BundleOperation } from '../../generated/client.js';

const MAX_OPERATIONS = 1000;
const MAX_TOKENS = 50_000;

export type Operation = Omit<BundleOperation, 'bundleId'>;

export const documentList = z.array(z.string().max(1024 * 1024)).max(2 * MAX_OPERATIONS);

const persistedId = z.string().min(1).max(256);
/** Apollo's persisted-query manifest, or Code Generator's persisted documents. */
const manifests = z.union([
  z
    .object({ operations: z.array(z.object({ id: persistedId, body: z.string() })) })
    .transform(({ operations }) => operations.map(({ id, body }) => ({ id, text: body }))),
  z
    .record(persistedId, z.string())
    .transform((texts) => Object.entries(texts).map(([id, text]) => ({ id, text }))),
]);

interface Source {
  label: string;
  text: string;
  id?: string;
}

const refuse = (label: string, message: string): BraidError =>
  new BraidError('VALIDATION_FAILED', `${label}: ${message}`);

/** No GraphQL document begins with a brace and a quote, so each may be GraphQL or a manifest in JSON. */
function sourcesIn(text: string, index: number): Source[] {
  const label = `Document ${index + 1}`;
  if (!/^\s*\{\s*"/.test(text)) return [{ label, text }];
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch (error) {
    throw refuse(label, causeOf(error));
  }
  const entries = manifests.safeParse(json).data;
  if (!entries)
    throw refuse(label, "This JSON is neither Apollo's manifest nor Code Generator's persisted documents.");
  return entries.map((entry) => ({ ...entry, label: `${label}, id ${entry.id}` }));
}

function parseSource({ label, text }: Source): DocumentNode {
  try {
    return parse(text, { noLocation: true, maxLexicalTokens: MAX_TOKENS });
  } catch (error) {
    const line = error instanceof GraphQLError ? error.locations?.[0]?.line : undefined;
    throw refuse(
      line ? `${label}, line ${line}` : label,
      error instanceof RangeError ? 'It nests too deep.' : causeOf(error),
    );
  }
}

/** Splits documents into operations, each with its fragments. A fragment may be in another of the documents. */
export function readDocuments(documents: string[]): Operation[] {
  const sources = documents
    .flatMap(sourcesIn)
    .map((source) => ({ ...source, document: parseSource(source) }));
  const count = sources.reduce((sum, { document }) => sum + operationsIn(document).length, 0);
  if (count === 0 || count > MAX_OPERATIONS)
    throw new BraidError(
      'VALIDATION_FAILED',
      `A bundle has 1 to ${MAX_OPERATIONS} operations, and this has ${count}.`,
    );

  const shared = sources.flatMap(({ document }) => fragmentsIn(document));
  const operations = new Map<string, Operation>();
  for (const { label, text, id, document } of sources) {
    const own = operationsIn(document);
    if (own.length + fragmentsIn(document).length < document.definitions.length)
      throw refuse(label, 'A bundle holds only operations and fragments.');
    const find: FindFragment = (name) => {
      const named = ({ name: { value } }: (typeof shared)[0]): boolean => value === name;
      const near = fragmentsIn(document).filter(named);
      const candidates = near.length > 0 ? near : shared.filter(named);
      if (new Set(candidates.map(print)).size > 1)
        throw new GraphQLError(`Two fragments named "${name}" differ.`);
      return candidates[0];
    };
    for (const definition of own) {
      const operation = toOperation(label, definition, find);
      // A client that hashes its document for automatic persisted queries sends the second of these.
      const ids = own.length === 1 ? [id ?? operation.hash, sha256(text)] : [];
      const known = operations.get(operation.hash) ?? operation;
      operations.set(known.hash, { ...known, persistedIds: [...new Set([...known.persistedIds, ...ids])] });
    }
  }
  return distinct([...operations.values()]);
}

function toOperation(label: string, definition: OperationDefinitionNode, find: FindFragment): Operation {
  try {
    const document = print(withItsFragments(definition, find));
    const hash = sha256(document);
    return {
      hash,
      name: definition.name?.value ?? null,
      type: definition.operation,
      document,
      persistedIds: [hash],
    };
  } catch (error) {
    throw error instanceof GraphQLError ? refuse(label, error.message) : error;
  }
}

function distinct(operations: Operation[]): Operation[] {
  const seen = new Set<string>();
  for (const { name, persistedIds } of operations) {
    for (const key of [
      ...(name ? [`the name "${name}"`] : []),
      ...persistedIds.map((id) => `the id "${id}"`),
    ]) {
      if (seen.has(key)) throw new BraidError('VALIDATION_FAILED', `Two different operations have ${key}.`);
      seen.add(key);
    }
  }
  return operations;
}
