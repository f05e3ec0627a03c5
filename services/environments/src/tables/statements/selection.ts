import {
  type ArgumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  getArgumentValues,
  getNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  isObjectType,
  type SelectionSetNode,
} from 'graphql';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields.js';

/** A field that the operation asks for, with its arguments read and its fragments flattened. */
export interface Selected {
  /** Its alias, or else its name. */
  key: string;
  name: string;
  args: Record<string, unknown>;
  /** The arguments as the operation spells them. */
  argumentNodes?: readonly ArgumentNode[];
  children: Selected[];
  /** The answer, if the field is `__typename`. */
  typename?: string;
  /** A list that is just its rows, as REST gives a relation. */
  bare?: boolean;
}

export interface Selecting {
  schema: GraphQLSchema;
  fragments: Record<string, FragmentDefinitionNode>;
  variables: Record<string, unknown>;
}

export function selectionOf(
  selecting: Selecting,
  root: GraphQLObjectType,
  set: SelectionSetNode,
): Selected[] {
  const { schema, fragments, variables } = selecting;
  return readFields(selecting, root, collectFields(schema, fragments, variables, root, set));
}

function readFields(
  selecting: Selecting,
  type: GraphQLObjectType,
  collected: Map<string, readonly FieldNode[]>,
): Selected[] {
  const { schema, fragments, variables } = selecting;
  const selected: Selected[] = [];
  for (const [key, nodes] of collected) {
    const [node] = nodes;
    const field = node && type.getFields()[node.name.value];
    if (!field) {
      selected.push({ key, name: '__typename', args: {}, children: [], typename: type.name });
      continue;
    }
    const fieldType = node.selectionSet && getNamedType(field.type);
    selected.push({
      key,
      name: field.name,
      args: node.arguments?.length ? getArgumentValues(field, node, variables) : {},
      argumentNodes: node.arguments,
      children:
        fieldType && isObjectType(fieldType)
          ? readFields(selecting, fieldType, collectSubfields(schema, fragments, variables, fieldType, nodes))
          : [],
    });
  }
  return selected;
}
