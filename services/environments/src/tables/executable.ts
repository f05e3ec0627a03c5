import { buildSubgraphSchema } from '@apollo/subgraph';
import { type GraphQLFieldResolver, type GraphQLSchema, parse } from 'graphql';
import type { Resources } from '../context.js';
import { quote } from '../model/template.js';
import { toSqlError } from '../sql/sql-error.js';
import type { Storage } from '../storage/sessions.js';
import type { Filter } from './filter.js';
import { changedRowsSql, deleteSql, insertSql, updateSql } from './mutate.js';
import { pascalCase } from './names.js';
import { scalarResolvers } from './scalars.js';
import { writableColumns } from './sdl.js';
import { jsonKey, listJson, oneJson } from './select.js';
import { type Selected, selectionOf } from './selection.js';
import type { Table } from './shape.js';
import { Statement } from './statement.js';

type Arguments = Record<string, unknown>;
type Resolver = GraphQLFieldResolver<unknown, Pick<Resources, 'pools'>, Arguments>;
type Compile = (statement: Statement, args: Arguments, selected: Selected[]) => string;

/** Below the root, every value is already in the JSON that the root's one statement returned. */
export const readFromJson: Resolver = (parent, _args, _context, { path }) =>
  (parent as Arguments)[jsonKey(String(path.key))];

export function buildExecutable(sdl: string, tables: Table[], storage: Storage): GraphQLSchema {
  const resolver =
    (compile: Compile): Resolver =>
    async (_parent, args, { pools }, info) => {
      const statement = new Statement();
      const text = compile(statement, args, selectionOf(info));
      const rows = await pools
        .query<{ result: unknown }>(storage, { text, values: statement.values })
        .catch((error: unknown) => {
          throw toSqlError(error);
        });
      return rows[0]?.result;
    };

  const Query: Record<string, Resolver> = {};
  const Mutation: Record<string, Resolver> = {};
  for (const table of tables) {
    for (const [field, compile] of queriesOf(table)) Query[field] = resolver(compile);
    for (const [field, compile] of mutationsOf(table)) Mutation[field] = resolver(compile);
  }
  return buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers: { ...scalarResolvers, Query, Mutation } }]);
}

function queriesOf(table: Table): [string, Compile][] {
  const list: Compile = (statement, args, selected) =>
    `SELECT ${listJson(statement, table, args, selected)} AS result`;
  const one: Compile = (statement, args, selected) => {
    const byKey = (alias: string): string[] =>
      table.primaryKey.map(
        (column) => `${alias}.${quote(column.name)} = ${statement.bindColumn(column, args[column.field])}`,
      );
    return `SELECT ${oneJson(statement, table, selected, byKey)} AS result`;
  };
  return [
    [`${table.field}Rows`, list],
    ...(table.primaryKey.length > 0 ? [[`${table.field}Row`, one] as [string, Compile]] : []),
  ];
}

function mutationsOf(table: Table): [string, Compile][] {
  if (writableColumns(table).length === 0) return [];
  const changes: Record<string, (statement: Statement, args: Arguments) => string> = {
    insert: (statement, { rows }) => insertSql(statement, table, rows as Arguments[]),
    update: (statement, { filter, set }) => updateSql(statement, table, filter as Filter, set as Arguments),
    delete: (statement, { filter }) => deleteSql(statement, table, filter as Filter),
  };
  return Object.entries(changes).map(([verb, change]) => [
    `${verb}${pascalCase(table.field)}Rows`,
    (statement, args, selected) => changedRowsSql(statement, table, change(statement, args), selected),
  ]);
}
