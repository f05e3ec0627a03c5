import { requireMember } from '@braid/access';
import { Permissions, permissionsOf, visibleTo } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import { datasourceKind, queryKind, withShares } from '../../core/ownership/kinds.js';
import type { Dataset } from '../dataset.js';

const summary = z.object({
  id: z.string(),
  name: z.string(),
  permissions: Permissions.extend({ edit: z.boolean() }),
});

export const DatasourceSummary = summary.extend({ type: z.string(), embedded: z.literal(false) });

/** A dataset's saved query, or its own SQL, which has the dataset's id and no permissions. */
export const DefinitionSummary = summary.partial({ permissions: true }).extend({
  href: z.string(),
  language: z.string(),
  datasourceId: z.string().nullable(),
  defnUpdatedAt: z.date(),
});

/** What REST shows of where a dataset's rows come from, as far as the caller may see that. */
export const Sources = z.object({
  datasource: DatasourceSummary.nullable(),
  definition: DefinitionSummary.nullable(),
});
export type Sources = z.output<typeof Sources>;

export async function withSources<Shown extends Dataset>(
  context: DatasetsContext,
  datasets: Shown[],
): Promise<(Shown & Sources)[]> {
  const sourcesOf = await readSources(context, datasets);
  return datasets.map((dataset) => ({ ...dataset, ...sourcesOf(dataset) }));
}

async function readSources(
  { prisma, caller }: DatasetsContext,
  datasets: Dataset[],
): Promise<(dataset: Dataset) => Sources> {
  const member = requireMember(caller);
  const among = (ids: (string | null)[]): { where: object; include: typeof withShares } | undefined =>
    ids.some(Boolean)
      ? { where: { AND: visibleTo(member), id: { in: ids.filter(Boolean) } }, include: withShares }
      : undefined;
  const [datasourceSearch, querySearch] = [
    among(datasets.map((each) => each.datasourceId)),
    among(datasets.map((each) => each.queryId)),
  ];
  const datasources = datasourceSearch ? await prisma.datasource.findMany(datasourceSearch) : [];
  const queries = querySearch ? await prisma.query.findMany(querySearch) : [];
  const withEdit = (permissions: Permissions): Permissions & { edit: boolean } =>
    Object.assign(permissions, { edit: permissions.write });

  return ({ id, name, query: sql, queryId, datasourceId, updatedAt }) => {
    const found = datasources.find((each) => each.id === datasourceId);
    const datasource = found && {
      id: found.id,
      name: found.name,
      type: found.type,
      embedded: false as const,
      permissions: withEdit(permissionsOf(datasourceKind, member, found)),
    };
    const query = queries.find((each) => each.id === queryId);
    const own = sql !== null && {
      id,
      name,
      href: `/api/datasets/${id}/query`,
      language: 'sql',
      datasourceId,
      defnUpdatedAt: updatedAt,
    };
    const saved = query && {
      id: query.id,
      name: query.name,
      href: `/api/queries/${query.id}`,
      language: query.language,
      datasourceId: query.datasourceId,
      defnUpdatedAt: query.defnUpdatedAt,
      permissions: withEdit(permissionsOf(queryKind, member, query)),
    };
    return { datasource: datasource ?? null, definition: own || (saved ?? null) };
  };
}
