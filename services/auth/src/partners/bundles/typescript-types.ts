import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { type DocumentNode, parse } from 'graphql';

export function typesOf(sdl: string, document: DocumentNode): Promise<string> {
  return codegen({
    filename: 'types.ts',
    schema: parse(sdl),
    documents: [{ document }],
    skipDocumentsValidation: true,
    config: {
      enumsAsTypes: true,
      skipTypename: true,
      onlyOperationTypes: true,
      defaultScalarType: 'unknown',
      scalars: { BigInt: 'string', Decimal: 'string', DateTime: 'string' },
    },
    plugins: [{ typescript: {} }, { operations: {} }],
    pluginMap: { typescript, operations },
  });
}
