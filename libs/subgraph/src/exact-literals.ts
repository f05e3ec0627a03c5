import { numberOf } from '@braid/json';
import { Kind, type ObjectValueNode, type ValueNode } from 'graphql';

/** GraphQL keeps names that begin with two underscores for itself, so no user's literal has this one. */
const DIGITS = '__digits';

/** A number inside a JSON literal, in a form that Apollo's planner passes on unchanged. */
export function wrapNumber(digits: string): ObjectValueNode {
  const name = { kind: Kind.NAME, value: DIGITS } as const;
  return {
    kind: Kind.OBJECT,
    fields: [{ kind: Kind.OBJECT_FIELD, name, value: { kind: Kind.STRING, value: digits } }],
  };
}

/** The JSON value that a literal spells, with every digit of its numbers. */
export function jsonOfLiteral(node: ValueNode, variables?: Record<string, unknown> | null): unknown {
  switch (node.kind) {
    case Kind.INT:
    case Kind.FLOAT:
      return numberOf(node.value);
    case Kind.NULL:
      return null;
    case Kind.VARIABLE:
      return variables?.[node.name.value];
    case Kind.LIST:
      return node.values.map((each) => jsonOfLiteral(each, variables));
    case Kind.OBJECT: {
      const [first] = node.fields;
      if (first?.name.value === DIGITS && first.value.kind === Kind.STRING)
        return numberOf(first.value.value);
      return Object.fromEntries(
        node.fields.map(({ name, value }) => [name.value, jsonOfLiteral(value, variables)]),
      );
    }
    default:
      return node.value;
  }
}
