import type { GraphQLRequest } from '@braid/calls';
import { holdsExactNumbers } from '@braid/json';
import { dropPrototypes, fitNumbers } from '@braid/subgraph';
import {
  type DocumentNode,
  type FragmentDefinitionNode,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  Kind,
  type OperationTypeNode,
  parse,
  validate,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Table } from '../shape/shape.js';
import { type Selected, selectionOf } from '../statements/selection.js';
import type { Action, TableGraph } from './graph.js';

export interface RootField extends Selected {
  /** Absent for `__typename`. */
  target?: { action: Action; table: Table };
}

export interface ValidOperation {
  type: OperationTypeNode;
  fields: RootField[];
  variables: Record<string, unknown>;
}

export type Operation = ValidOperation | { errors: GraphQLFormattedError[] };

interface Parsed {
  document: DocumentNode;
  fragments: Record<string, FragmentDefinitionNode>;
  validFor: WeakSet<GraphQLSchema>;
}

/** A syntax tree takes about a hundred times the room of its text. */
const documents = new LRUCache<string, Parsed>({
  max: 2000,
  maxSize: 512 * 1024,
  maxEntrySize: 32 * 1024,
  sizeCalculation: (_parsed, query) => query.length + 1,
});

function parsed(query: string): Parsed {
  const known = documents.get(query);
  if (known) return known;
  const document = parse(query);
  const fragments = Object.fromEntries(
    document.definitions.flatMap((each) =>
      each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each]] : [],
    ),
  );
  const entry = { document, fragments, validFor: new WeakSet() };
  documents.set(query, entry);
  return entry;
}

function refuse(code: string, errors: readonly GraphQLError[]): Operation {
  return { errors: errors.map((error) => ({ ...error.toJSON(), extensions: { code } })) };
}

/** Parses and validates an operation once for each schema, and reads its variables each time. */
export function readOperation(graph: TableGraph | null, request: GraphQLRequest): Operation {
  if (!graph)
    return refuse('GRAPHQL_VALIDATION_FAILED', [new GraphQLError('The environment has no tables.')]);
  const { schema, roots } = graph;
  const { document, fragments, validFor } = parsed(request.query ?? '');
  if (!validFor.has(schema)) {
    const errors = validate(schema, document);
    if (errors.length > 0) return refuse('GRAPHQL_VALIDATION_FAILED', errors);
    validFor.add(schema);
  }
  const operation = getOperationAST(document, request.operationName);
  const root = operation && schema.getRootType(operation.operation);
  if (!root)
    return refuse('GRAPHQL_VALIDATION_FAILED', [new GraphQLError('The schema has no such operation.')]);

  dropPrototypes(request.variables);
  if (holdsExactNumbers(request.variables)) fitNumbers(schema, operation, request.variables);
  const definitions = operation.variableDefinitions ?? [];
  const { coerced: variables, errors } = getVariableValues(schema, definitions, request.variables ?? {}, {
    maxErrors: 50,
  });
  if (errors) return refuse('BAD_USER_INPUT', errors);
  try {
    const fields: RootField[] = selectionOf({ schema, fragments, variables }, root, operation.selectionSet);
    for (const field of fields) field.target = roots.get(`${operation.operation} ${field.name}`);
    return { type: operation.operation, fields, variables };
  } catch (error) {
    // A variable with a default was set to null, where null is not allowed.
    if (error instanceof GraphQLError) return refuse('BAD_USER_INPUT', [error]);
    throw error;
  }
}
