import type { StoredShare } from '@braid/shares';
import type { Resources } from '../../context.js';
import { Prisma } from '../../generated/client.js';
import type { StoredDataset } from './dataset-readers.js';

const COLUMNS = Object.values(Prisma.DatasetScalarFieldEnum)
  .map((name) => `"${name}"`)
  .join(', ');

/** Every search begins here. One prepared statement takes a fraction of what Prisma's two do. */
export async function lookUpDatasets(
  { database }: Resources,
  projectId: string,
  by: 'id' | 'slug',
  value: string,
): Promise<StoredDataset[]> {
  const { rows } = await database.pool.query<StoredDataset>({
    name: `datasets by ${by}`,
    text: `SELECT ${COLUMNS}, ARRAY(SELECT to_json(share) FROM datasets."DatasetShare" share WHERE "datasetId" = dataset.id) AS shares,
             (SELECT json_build_object('ownerKey', query."ownerKey", 'shares',
                ARRAY(SELECT to_json(share) FROM datasets."QueryShare" share WHERE share."queryId" = query.id))
              FROM datasets."Query" query WHERE query.id = dataset."resultOfId") AS "resultOf"
           FROM datasets."Dataset" dataset WHERE "projectId" = $1 AND ${by} = $2`,
    values: [projectId, value],
  });
  const dated = ({ createdAt, updatedAt }: StoredShare): Pick<StoredShare, 'createdAt' | 'updatedAt'> => ({
    createdAt: new Date(createdAt),
    updatedAt: new Date(updatedAt),
  });
  return rows.map((row) => ({ ...row, shares: row.shares.map((share) => ({ ...share, ...dated(share) })) }));
}
