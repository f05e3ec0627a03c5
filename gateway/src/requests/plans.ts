import type { ServiceOutline } from '@braid/service';
import {
  buildSchema,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  type OperationTypeNode,
  parse,
  validate,
  type DocumentNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { MAX_TOKENS, measure, pastLimit } from './limits.js';

export const TABLES = 'tables';

/** What the gateway needs to know of a document. It holds for every environment and every caller. */
export interface Plan {
  operations: { name?: string; type: OperationTypeNode }[];
  /** Whether a root field belongs to no service, and so can only be a table's. */
  needsTables: boolean;
  introspects: boolean;
  /** The one subgraph that can answer it alone, if there is one. */
  direct?: string;
}

/** Parses and measures each document once. It throws for one that does not parse or is past a limit. */
export function createPlanner(services: ServiceOutline[]): (query: string) => Plan {
  const owners = new Map<string, { name: string; schema: GraphQLSchema }>();
  for (const { name, sdl } of services) {
    const schema = buildSchema(sdl, { assumeValid: true });
    for (const root of [schema.getQueryType(), schema.getMutationType()])
      for (const field of Object.keys(root?.getFields() ?? {})) owners.set(field, { name, schema });
  }
  const plans = new LRUCache<string, Plan>({
    max: 5000,
    maxSize: 4 * 1024 * 1024,
    maxEntrySize: 64 * 1024,
    sizeCalculation: (_plan, query) => query.length + 1,
  });

  function plan(document: DocumentNode): Plan {
    const roots = measure(document);
    const introspects = roots.has('__schema') || roots.has('__type');
    const fields = [...roots].filter((name) => !name.startsWith('__'));
    const subgraphs = new Set(fields.map((name) => owners.get(name)));
    const [only] = subgraphs;
    // A field that another subgraph adds to an entity is unknown to this one, so validation finds it.
    const isDirect =
      !introspects && subgraphs.size === 1 && (!only || validate(only.schema, document).length === 0);
    return {
      operations: document.definitions.flatMap((each) =>
        each.kind === Kind.OPERATION_DEFINITION ? { name: each.name?.value, type: each.operation } : [],
      ),
      needsTables: subgraphs.has(undefined),
      introspects,
      direct: isDirect ? (only?.name ?? TABLES) : undefined,
    };
  }

  return (query) => {
    let known = plans.get(query);
    if (!known) plans.set(query, (known = plan(parseWithinLimits(query))));
    return known;
  };
}

export function parseWithinLimits(query: string): DocumentNode {
  try {
    return parse(query, { noLocation: true, maxLexicalTokens: MAX_TOKENS, maxComments: MAX_TOKENS });
  } catch (error) {
    if (error instanceof RangeError) throw pastLimit('is past the depth limit');
    if (!(error instanceof GraphQLError)) throw error;
    if (error.message.endsWith('Parsing aborted.'))
      throw pastLimit(`has more than ${MAX_TOKENS} tokens or comments. Send data as variables`);
    throw Object.assign(error, { extensions: { code: 'GRAPHQL_PARSE_FAILED' } });
  }
}
