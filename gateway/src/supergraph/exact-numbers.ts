// Apollo's planner and executor hold every number as a double. These carry the exact ones past them.
import { ExactNumber, holdsExactNumbers, numberOf } from '@braid/json';
import { fitNumbers, wrapNumber } from '@braid/subgraph';
import {
  getNamedType,
  getOperationAST,
  type GraphQLSchema,
  Kind,
  parse,
  print,
  TypeInfo,
  type ValueNode,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { ClientRequest } from '../requests/read-request.js';

const MAY_LOSE_DIGITS = /\d{16}|\d[.e][+-]?\d/i;

export function withExactInput(schema: GraphQLSchema, request: ClientRequest): ClientRequest {
  const { query, variables, operationName } = request;
  if (!MAY_LOSE_DIGITS.test(query) && !holdsExactNumbers(variables)) return request;
  const document = parse(query, { noLocation: true });
  const operation = getOperationAST(document, operationName);
  if (operation) fitNumbers(schema, operation, variables);

  const types = new TypeInfo(schema);
  const protect = (node: ValueNode): ValueNode | undefined => {
    const scalar = getNamedType(types.getInputType())?.name;
    if (scalar === 'JSON') return wrapNumbersIn(node);
    const isNumber = node.kind === Kind.INT || node.kind === Kind.FLOAT;
    return isNumber && (scalar === 'BigInt' || scalar === 'Decimal')
      ? { kind: Kind.STRING, value: node.value }
      : undefined;
  };
  const leave = { leave: protect };
  const visitor = { IntValue: leave, FloatValue: leave, ListValue: leave, ObjectValue: leave };
  const exact = visit(document, visitWithTypeInfo(types, visitor));
  return exact === document ? request : { ...request, query: print(exact) };
}

function wrapNumbersIn(node: ValueNode): ValueNode | undefined {
  const wrap = ({ value }: { value: string }): ValueNode | undefined =>
    numberOf(value) instanceof ExactNumber ? wrapNumber(value) : undefined;
  const wrapped = visit(node, { IntValue: wrap, FloatValue: wrap });
  return wrapped === node ? undefined : wrapped;
}

/** Puts a subgraph's exact numbers back into the result that was built from its reply. */
export function restoreExactNumbers(result: unknown, reply: unknown): unknown {
  if (reply instanceof ExactNumber) return result === null ? null : reply;
  if (!isContainer(result) || !isContainer(reply)) return result;
  for (const key of Object.keys(reply))
    if (Object.hasOwn(result, key)) result[key] = restoreExactNumbers(result[key], reply[key]);
  return result;
}

const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
