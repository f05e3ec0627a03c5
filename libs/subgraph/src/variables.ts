import { ExactNumber, isJsonObject } from '@braid/json';
import {
  getNamedType,
  type GraphQLSchema,
  type GraphQLType,
  isInputObjectType,
  isScalarType,
  isSpecifiedScalarType,
  type OperationDefinitionNode,
  typeFromAST,
} from 'graphql';

/** graphql-js reads inherited properties of an input object, so a field named `constructor` would never be absent. */
export function dropPrototypes(variables: object = {}): void {
  for (const value of Object.values(variables) as unknown[]) {
    if (isJsonObject(value)) Object.setPrototypeOf(value, null);
    if (isJsonObject(value) || Array.isArray(value)) dropPrototypes(value);
  }
}

/** GraphQL's own scalars take only doubles. This leaves exact numbers to the others, such as JSON and Decimal. */
export function fitNumbers(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
  variables: Record<string, unknown> = {},
): void {
  for (const { variable, type } of variableDefinitions) {
    const name = variable.name.value;
    if (Object.hasOwn(variables, name)) variables[name] = fitted(variables[name], typeFromAST(schema, type));
  }
}

function fitted(value: unknown, type: GraphQLType | undefined): unknown {
  const named = getNamedType(type);
  if (isScalarType(named) && !isSpecifiedScalarType(named)) return value;
  if (value instanceof ExactNumber) return value.toJSON();
  if (Array.isArray(value)) return value.map((each) => fitted(each, named));
  if (isJsonObject(value) && isInputObjectType(named)) {
    const fields = named.getFields();
    for (const [name, inner] of Object.entries(value)) value[name] = fitted(inner, fields[name]?.type);
  }
  return value;
}
