import { buildASTSchema, type GraphQLSchema, isScalarType, parse } from 'graphql';
import { pascalCase } from '../shape/names.js';
import { customScalars } from '../shape/scalars.js';
import type { Table } from '../shape/shape.js';

export type Action = 'list' | 'one' | 'insert' | 'upsert' | 'update' | 'delete' | 'watch';

/** The schema only validates operations and reads their arguments. It has no resolvers. */
export interface TableGraph {
  schema: GraphQLSchema;
  /** By `<operation type> <field name>`. */
  roots: ReadonlyMap<string, { action: Action; table: Table }>;
}

export function buildTableGraph(sdl: string, tables: Table[]): TableGraph {
  const schema = buildASTSchema(parse(sdl, { noLocation: true }), { assumeValid: true });
  for (const [name, { parseValue, parseLiteral }] of Object.entries(customScalars)) {
    const scalar = schema.getType(name);
    if (isScalarType(scalar)) Object.assign(scalar, { parseValue, parseLiteral });
  }

  const roots = new Map<string, { action: Action; table: Table }>();
  for (const table of tables) {
    roots.set(`query ${table.field}Rows`, { action: 'list', table });
    roots.set(`query ${table.field}Row`, { action: 'one', table });
    roots.set(`subscription ${table.field}RowChanged`, { action: 'watch', table });
    for (const action of ['insert', 'upsert', 'update', 'delete'] as const)
      roots.set(`mutation ${action}${pascalCase(table.field)}Rows`, { action, table });
  }
  return { schema, roots };
}
