import { requireMember } from '@braid/access';
import { optionalPaging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { inEnvironment } from '../../core/api-types.js';
import type { Environment } from '../../core/environment.js';
import { openEnvironment } from '../../core/find-environment.js';
import type { Table } from '../shape/shape.js';
import { servedTablesOf } from './served-tables.js';

const TableColumn = z
  .object({
    name: z.string(),
    field: z.string().describe('Its name in GraphQL.'),
    type: z.string().describe("Its GraphQL type, or its elements'."),
    sqlType: z.string(),
    labels: z.array(z.string()).nullable().describe("An enum's, in order."),
    isArray: z.boolean(),
    notNull: z.boolean(),
    hasDefault: z.boolean(),
    isGenerated: z.boolean().describe('A write cannot set it.'),
  })
  .meta({ title: 'TableColumn', description: 'A column, as SQL and as the table API know it.' });

const TableForeignKey = z
  .object({
    columns: z.array(z.string()),
    table: z.string().describe('The table that it points at.'),
    references: z.array(z.string()).describe("That table's columns."),
  })
  .meta({
    title: 'TableForeignKey',
    description: 'A foreign key, which the table API serves as a relation both ways.',
  });

export const TableOutline = z
  .object({
    name: z.string(),
    isView: z.boolean(),
    field: z.string().describe('What its GraphQL fields begin with, such as `orderItems`.'),
    type: z.string().describe('The GraphQL type of a row.'),
    columns: z.array(TableColumn),
    primaryKey: z.array(z.string()),
    foreignKeys: z.array(TableForeignKey),
  })
  .meta({ title: 'TableOutline', description: 'A table or view, with its names in SQL and in GraphQL.' });
type TableOutline = z.output<typeof TableOutline>;

export const listTables = useCase({
  description: "An environment's tables and views, by name.",
  allow: requireMember,
  input: inEnvironment.extend(optionalPaging),
  output: z.array(TableOutline),
  async run(context, { projectId, environmentName, ...page }) {
    const environment = await openEnvironment(context, projectId, environmentName, 'read');
    return sliceOf(await outlinesOf(context, environment), page).items;
  },
});

export async function outlinesOf(resources: Resources, environment: Environment): Promise<TableOutline[]> {
  const { tables } = await servedTablesOf(resources, environment);
  return [...tables.values()].map(outline).sort((a, b) => a.name.localeCompare(b.name));
}

function outline({ name, isView, field, type, columns, primaryKey, relations }: Table): TableOutline {
  return {
    name,
    isView,
    field,
    type,
    columns: [...columns.values()],
    primaryKey: primaryKey.map((column) => column.name),
    foreignKeys: [...relations.values()]
      .filter(({ toMany }) => !toMany)
      .map(({ table, on }) => ({
        columns: on.map(([own]) => own.name),
        table: table.name,
        references: on.map(([, other]) => other.name),
      })),
  };
}
