import {
  type FieldNode,
  getArgumentValues,
  getNamedType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  isObjectType,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields.js';

/** A field that the operation asks for, with its arguments read and its fragments flattened. */
export interface Selected {
  /** Its alias, or else its name. */
  key: string;
  name: string;
  args: Record<string, unknown>;
  children: Selected[];
}

export function selectionOf(info: GraphQLResolveInfo): Selected[] {
  return childrenOf(info, getNamedType(info.returnType) as GraphQLObjectType, info.fieldNodes);
}

function childrenOf(
  info: GraphQLResolveInfo,
  type: GraphQLObjectType,
  nodes: readonly FieldNode[],
): Selected[] {
  const collected = collectSubfields(info.schema, info.fragments, info.variableValues, type, nodes);
  return [...collected].flatMap(([key, fieldNodes]) => {
    const [node] = fieldNodes;
    const field = node && type.getFields()[node.name.value];
    if (!field) return [];
    const fieldType = getNamedType(field.type);
    const children = isObjectType(fieldType) ? childrenOf(info, fieldType, fieldNodes) : [];
    return [{ key, name: field.name, args: getArgumentValues(field, node, info.variableValues), children }];
  });
}
