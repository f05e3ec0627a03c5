import { requireEnvironmentAccess } from '@braid/access';
import { BraidError } from '@braid/errors';
import { operationsIn } from '@braid/operations';
import {
  buildSchema,
  getVariableValues,
  GraphQLError,
  type GraphQLSchema,
  NoSchemaIntrospectionCustomRule,
  parse,
  specifiedRules,
  validate,
  type ValidationRule,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { AuthContext } from '../../context.js';
import type { Operation } from './read-documents.js';

export interface Graph {
  schema: GraphQLSchema;
  authMutations: string[];
}

const schemas = new LRUCache<string, GraphQLSchema>({
  max: 4,
  memoMethod: (sdl) => buildSchema(sdl, { assumeValid: true }),
});

export async function graphOf(context: AuthContext, environment: string): Promise<Graph> {
  const caller =
    context.caller.kind === 'partner'
      ? context.caller
      : requireEnvironmentAccess(context.caller, environment, 'read');
  const { sdl, authMutations } = await context.call({ ...caller, environment }, 'gateway.describeGraph', {});
  return { schema: schemas.memo(sdl), authMutations };
}

/** An approved operation runs with an admin's rights, so one that changes access would hand those over for good. */
const noChangeOfAccess =
  ({ schema, authMutations }: Graph): ValidationRule =>
  (validation) => ({
    Field({ name: { value } }) {
      if (validation.getParentType() === schema.getMutationType() && authMutations.includes(value))
        validation.reportError(
          new GraphQLError(`"${value}" changes who has access, and cannot be in a bundle.`),
        );
    },
  });

export function problemsOf(graph: Graph, operations: Pick<Operation, 'name' | 'document'>[]): string[] {
  const rules = [...specifiedRules, NoSchemaIntrospectionCustomRule, noChangeOfAccess(graph)];
  return operations.flatMap(({ name, document }) =>
    validate(graph.schema, parse(document), rules).map(
      ({ message }) => `${name ?? 'An unnamed operation'}: ${message}`,
    ),
  );
}

export function refuseIfAny(problems: string[]): void {
  if (problems.length > 0)
    throw new BraidError('VALIDATION_FAILED', problems.slice(0, 20).join('\n'), { problems });
}

/** A misspelt name would fix nothing, and leave the partner free to choose. */
export function problemsOfFixed(
  { schema }: Graph,
  operations: Operation[],
  fixed: Record<string, unknown>,
): string[] {
  const declared = operations
    .flatMap(({ document }) => operationsIn(parse(document)))
    .flatMap(({ variableDefinitions = [] }) => variableDefinitions)
    .filter(({ variable }) => Object.hasOwn(fixed, variable.name.value));
  const unknown = Object.keys(fixed).filter(
    (name) => !declared.some(({ variable }) => variable.name.value === name),
  );
  const { errors = [] } = getVariableValues(schema, declared, fixed);
  return [
    ...unknown.map((name) => `No operation of the bundle has the variable $${name}.`),
    ...new Set(errors.map(({ message }) => message)),
  ];
}
