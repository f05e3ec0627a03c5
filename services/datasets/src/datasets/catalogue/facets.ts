import { requireMember } from '@braid/access';
import { visibleTo } from '@braid/shares';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import type { Prisma } from '../../generated/client.js';

const TYPE_LABELS: Record<string, string> = {
  datasource: 'From a Datasource',
  upload: 'From a file',
  external: 'Externally provided',
  query: 'From a query',
};

const Facet = z
  .object({ id, label: z.string(), value: z.int().describe('The number of datasets.') })
  .meta({ title: 'DatasetFacet', description: 'How many datasets have one type, or one datasource.' });

export const DatasetFacets = z
  .object({ type: z.array(Facet), datasource: z.array(Facet), total: z.int() })
  .meta({
    title: 'DatasetFacets',
    description: 'Counts of all the datasets that the caller may read, whatever the search.',
  });

export async function facetsOf(
  { caller, prisma }: DatasetsContext,
  where: Prisma.DatasetWhereInput,
): Promise<z.output<typeof DatasetFacets>> {
  const [types, counts, datasources] = await Promise.all([
    prisma.dataset.groupBy({ by: 'type', where, _count: true, orderBy: { _count: { type: 'desc' } } }),
    prisma.dataset.groupBy({ by: 'datasourceId', where, _count: true, orderBy: { _count: { id: 'desc' } } }),
    prisma.datasource.findMany({ where: visibleTo(requireMember(caller)), select: { id: true, name: true } }),
  ]);
  return {
    type: types.map(({ type: id, _count: value }) => ({ id, label: TYPE_LABELS[id] ?? id, value })),
    datasource: counts.flatMap(({ datasourceId, _count: value }) =>
      datasources
        .filter(({ id }) => id === datasourceId)
        .map(({ id, name: label }) => ({ id, label, value })),
    ),
    total: types.reduce((sum, { _count }) => sum + _count, 0),
  };
}
