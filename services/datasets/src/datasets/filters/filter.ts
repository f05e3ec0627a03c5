import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import { jsonObject, type JsonObject } from '../../core/graph/json-fields.js';
import { orderOf } from '../../core/ownership/naming.js';
import type { Prisma } from '../../generated/client.js';

export const DatasetFilter = z
  .object({
    id,
    datasetId: id,
    name: z.string(),
    criteria: jsonObject.describe('Such as `{ "region": "West", "total": { "$gte": 10 } }`.'),
    fields: z.array(z.string()).describe('The fields that it shows as a `report`. Empty for all.'),
    public: z.boolean().describe("Whether all of the dataset's readers see it, or only its owner."),
    ownerId: z.string().describe('A username.'),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ title: 'DatasetFilter', description: "A saved choice of a dataset's rows and fields." });
export type DatasetFilter = z.output<typeof DatasetFilter>;

export const filterId = id.describe("The filter's id, or the slug of its name.");

export function toFilter({ ownerKey, criteria, ...filter }: Prisma.DatasetFilterModel): DatasetFilter {
  return { ...filter, criteria: criteria as JsonObject };
}

/** The public ones and the caller's own, of datasets that the caller is known to read. */
export async function filtersOf(
  { caller, prisma }: DatasetsContext,
  datasetIds: string[],
): Promise<DatasetFilter[]> {
  const found = await prisma.datasetFilter.findMany({
    where: {
      datasetId: { in: datasetIds },
      OR: [{ public: true }, { ownerKey: requireMember(caller).user.id }],
    },
    orderBy: orderOf('name'),
  });
  return found.map(toFilter);
}

/** By id, or by the slug of its name. */
export async function findFilter(
  context: DatasetsContext,
  datasetId: string,
  id: string,
): Promise<DatasetFilter> {
  const found = (await filtersOf(context, [datasetId])).filter(
    (each) => (isUuid(id) ? each.id : slugify(each.name)) === id,
  );
  if (found.length > 1)
    throw new BraidError('CONFLICT', `More than one filter is called "${id}". Use its id.`);
  if (!found[0]) throw new BraidError('NOT_FOUND', `There is no saved filter "${id}".`);
  return found[0];
}
