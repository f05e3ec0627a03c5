import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { restOnly } from '@braid/subgraph';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../context.js';
import { datasourceKind, type StoredDatasource } from '../core/ownership/kinds.js';
import { columnsOf } from './columns.js';
import { datasourceId } from './datasource.js';

export const ColumnReference = z
  .object({
    schemaId: z.string(),
    mappingId: z.string().describe('The table.'),
    fieldId: z.string().describe('The column.'),
  })
  .meta({ title: 'DatasourceColumnReference', description: 'Names one column of a datasource.' });

const named = { id: z.string().describe('The same as `name`.'), name: z.string() };

const DatasourceColumn = z
  .object({
    ...named,
    type: z.string().describe('As the database names it.'),
    references: ColumnReference.optional().describe('What its foreign key points at.'),
  })
  .meta({ title: 'DatasourceColumn', description: "A column of a datasource's table." });

const DatasourceTable = z
  .object({ ...named, fields: z.array(DatasourceColumn) })
  .meta({ title: 'DatasourceTable', description: 'A table or view of a datasource.' });

const DatasourceSchema = z
  .object({ ...named, mappings: z.array(DatasourceTable).describe('Its tables and views.') })
  .meta({ title: 'DatasourceSchema', description: 'A schema of a datasource.' });

export const DatasourceStructure = z
  .object({
    datasource: restOnly(z.object({ id: z.string(), name: z.string(), type: z.string() })),
    schemas: z.array(DatasourceSchema).describe('The default schema comes first.'),
  })
  .meta({ title: 'DatasourceStructure', description: "All that a datasource's user may read." });

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const grouped = new Map<string, Item[]>();
  for (const item of items)
    grouped
      .set(keyOf(item), grouped.get(keyOf(item)) ?? [])
      .get(keyOf(item))
      ?.push(item);
  return [...grouped];
}

async function describeTables(
  context: DatasetsContext,
  datasource: StoredDatasource,
): Promise<z.output<typeof DatasourceStructure>> {
  const { id, name, type } = datasource;
  const schemas = groupBy(await columnsOf(context, datasource), ({ schemaId }) => schemaId).map(
    ([schema, inSchema]) => ({
      id: schema,
      name: schema,
      mappings: groupBy(inSchema, ({ mappingId }) => mappingId).map(([table, columns]) => ({
        id: table,
        name: table,
        fields: columns.map(({ fieldId, type, references }) => ({
          id: fieldId,
          name: fieldId,
          type,
          references,
        })),
      })),
    }),
  );
  return { datasource: { id, name, type }, schemas };
}

export const discoverDatasource = useCase({
  description: "Reads a datasource's schemas, tables and columns from its database.",
  allow: requireMember,
  input: z.object({ id: datasourceId }),
  output: DatasourceStructure,
  run: async (context, { id }) =>
    describeTables(context, await findOwned(datasourceKind, context, id, 'read')),
});
