import graphql from '@graphql-eslint/eslint-plugin';

const SUPERGRAPH = 'schema/supergraph.graphql';
/** Federation's own types, and the roots, whose names say all. */
const UNDESCRIBED = '[name.value=/^(join__|link__|Query$|Mutation$)/]';

export default [
  {
    files: [SUPERGRAPH],
    languageOptions: { parser: graphql.parser, parserOptions: { graphQLConfig: { schema: SUPERGRAPH } } },
    plugins: { graphql },
    rules: {
      'graphql/naming-convention': [
        'error',
        {
          ObjectTypeDefinition: 'PascalCase',
          FieldDefinition: 'camelCase',
          InputValueDefinition: 'camelCase',
        },
      ],
      'graphql/unique-enum-value-names': 'error',
      'graphql/require-deprecation-reason': 'error',
      'graphql/require-description': [
        'error',
        { types: true, rootField: true, ignoredSelectors: [UNDESCRIBED] },
      ],
    },
  },
];
