import {
  getNamedType,
  type GraphQLSchema,
  Kind,
  parse,
  print,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';

const MAY_LOSE_DIGITS = /\d{16}|\d[.e]-?\d/i;

/** Apollo's planner reads number literals as doubles, so those of the exact scalars are made strings first. */
export function keepNumbersExact(schema: GraphQLSchema, query: string): string {
  if (!MAY_LOSE_DIGITS.test(query)) return query;
  const types = new TypeInfo(schema);
  const quote = ({ value }: { value: string }): unknown =>
    ['BigInt', 'Decimal'].includes(getNamedType(types.getInputType())?.name ?? '')
      ? { kind: Kind.STRING, value }
      : undefined;
  const document = parse(query, { noLocation: true });
  const exact = visit(document, visitWithTypeInfo(types, { IntValue: quote, FloatValue: quote }));
  return exact === document ? query : print(exact);
}
