import { withSafeDoubles } from '@braid/json';
import { GraphQLScalarType } from 'graphql';
import { GraphQLDateTime, GraphQLJSON } from 'graphql-scalars';
import { jsonOfLiteral } from './exact-literals.js';

export const DateTime = new GraphQLScalarType({
  ...GraphQLDateTime.toConfig(),
  description: 'An instant, in ISO 8601.',
  // In process nothing turns the reply into JSON on its way to the gateway.
  serialize: (value) => GraphQLDateTime.serialize(value).toISOString(),
});

export const JsonValue = new GraphQLScalarType({
  ...GraphQLJSON.toConfig(),
  description: 'Any JSON value.',
  specifiedByURL: undefined,
  parseLiteral: (node, variables) => withSafeDoubles(jsonOfLiteral(node, variables)),
});
