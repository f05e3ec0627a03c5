import type { TeamRole } from '@braid/access';
import type { Owned, OwnedKind, OwnedStore } from '@braid/shares';
import type { Resources } from '../../context.js';
import { Prisma } from '../../generated/client.js';
import { followQuery, type StoredDataset, withReaders } from './dataset-readers.js';
import { lookUpDatasets } from './look-up-datasets.js';

export const withShares = { shares: true } as const;
export type StoredDatasource = Prisma.DatasourceGetPayload<{ include: typeof withShares }>;
export type StoredQuery = Prisma.QueryGetPayload<{ include: typeof withShares }>;

const UNIQUE_VIOLATION = 'P2002';

function unlessTaken(update: Promise<unknown>): Promise<boolean> {
  return update.then(Boolean, (error: unknown) => {
    if (error instanceof Prisma.PrismaClientKnownRequestError && error.code === UNIQUE_VIOLATION)
      return false;
    throw error;
  });
}

function kindOf<Item extends Owned>(
  name: string,
  editedFrom: (item: Item) => TeamRole,
  storeOn: (client: Prisma.TransactionClient) => OwnedStore<Item>,
): OwnedKind<Resources, Item> {
  return {
    name,
    activityEvent: 'datasets.activity-recorded.v1',
    editedFrom,
    store: ({ prisma }) => storeOn(prisma),
    transaction: ({ prisma }, work) =>
      prisma.$transaction((transaction) => work(storeOn(transaction), transaction), {
        maxWait: 30_000,
        timeout: 120_000,
      }),
  };
}

export const datasetKind: OwnedKind<Resources, StoredDataset> = {
  ...kindOf<StoredDataset>(
    'dataset',
    () => 'dataWizard',
    ({ dataset, datasetShare }) => ({
      find: (where) => dataset.findMany({ where, include: withReaders }),
      move: (id, data) => unlessTaken(dataset.updateMany({ where: { id }, data })),
      putShare: (datasetId, { key: principalKey, id: principalId }, accessLevel) =>
        datasetShare.upsert({
          where: { datasetId_principalKey: { datasetId, principalKey } },
          create: { datasetId, principalKey, principalId, accessLevel },
          update: { accessLevel },
        }),
      removeShares: (principalKey, datasetId) =>
        datasetShare.deleteMany({ where: { principalKey, datasetId } }),
    }),
  ),
  adjustLevel: followQuery,
  lookUp: lookUpDatasets,
};

export const datasourceKind = kindOf<StoredDatasource>(
  'datasource',
  () => 'publisher',
  ({ datasource, datasourceShare }) => ({
    find: (where) => datasource.findMany({ where, include: withShares }),
    move: (id, data) => unlessTaken(datasource.updateMany({ where: { id }, data })),
    putShare: (datasourceId, { key: principalKey, id: principalId }, accessLevel) =>
      datasourceShare.upsert({
        where: { datasourceId_principalKey: { datasourceId, principalKey } },
        create: { datasourceId, principalKey, principalId, accessLevel },
        update: { accessLevel },
      }),
    removeShares: (principalKey, datasourceId) =>
      datasourceShare.deleteMany({ where: { principalKey, datasourceId } }),
  }),
);

export const queryKind = kindOf<StoredQuery>(
  'query',
  ({ embedded }) => (embedded ? 'dataWizard' : 'designer'),
  ({ query, queryShare }) => ({
    find: (where) => query.findMany({ where, include: withShares }),
    move: (id, data) => unlessTaken(query.updateMany({ where: { id }, data })),
    putShare: (queryId, { key: principalKey, id: principalId }, accessLevel) =>
      queryShare.upsert({
        where: { queryId_principalKey: { queryId, principalKey } },
        create: { queryId, principalKey, principalId, accessLevel },
        update: { accessLevel },
      }),
    removeShares: (principalKey, queryId) => queryShare.deleteMany({ where: { principalKey, queryId } }),
  }),
);
