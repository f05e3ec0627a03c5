import { requireMember } from '@braid/access';
import { type Permissions, permissionsOf, visibleTo } from '@braid/shares';
import type { DatasetsContext } from '../context.js';
import { datasourceKind, queryKind, type StoredDataset, withShares } from '../ownership/kinds.js';

interface Summary {
  id: string;
  name: string;
  permissions: Permissions & { edit: boolean };
}

/** Where a dataset's rows come from, as far as the caller may see that. */
export interface Sources {
  datasource: (Summary & { type: string; embedded: false }) | null;
  /** Its saved query, or its own SQL, which has the dataset's id. */
  definition:
    | (Pick<Summary, 'id' | 'name'> & {
        href: string;
        language: string;
        datasourceId: string | null;
        defnUpdatedAt: Date;
      })
    | null;
}

export async function sourcesOf(
  { prisma, caller }: DatasetsContext,
  datasets: StoredDataset[],
): Promise<(dataset: StoredDataset) => Sources> {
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
  const withEdit = (permissions: Permissions): Summary['permissions'] =>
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
