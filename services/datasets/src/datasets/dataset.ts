import { requireMember } from '@braid/access';
import { findAllOwned, OwnedFields, ownedFieldsOf, ownedIdOf } from '@braid/shares';
import { entity, id, restOnly } from '@braid/subgraph';
import { pageOf } from '@braid/use-cases';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { contentOf } from '../core/content/content.js';
import { flow } from '../core/content/flow-steps.js';
import { countVisible } from '../core/content/open-dataset.js';
import { jsonObject } from '../core/graph/json-fields.js';
import type { StoredDataset } from '../core/ownership/dataset-readers.js';
import { datasetKind } from '../core/ownership/kinds.js';
import { parameterList, valuesByName } from '../core/parameters/inputs.js';
import { inOrder } from '../storage/field.js';
import { bytesIn } from '../storage/table.js';
import { DatasetField, toDatasetField } from './dataset-field.js';

export const DatasetType = z.enum(['datasource', 'upload', 'external', 'query']).meta({
  title: 'DatasetType',
  description: 'Where its rows come from: its own SQL, a file, requests, or a saved query.',
});

export const Dataset = entity(
  OwnedFields.extend({
    type: DatasetType,
    records: z.number().describe('The rows that the caller may read.'),
    size: z.number().describe('In bytes.'),
    fields: z.array(DatasetField).describe('By position.'),
    flow: flow.nullable().describe('The steps that shape its source rows, as `setDatasetFlow` takes them.'),
    settings: jsonObject.describe("A client's own."),
    params: z
      .union([parameterList, valuesByName])
      .describe('The parameters of its SQL as a list, or their values by name.'),
    datasourceId: id.nullable(),
    queryId: id.nullable().describe('The saved query that it was made from.'),
    sharedAsQuery: z.boolean().describe('Whoever may read its query may read it.'),
    query: z.string().nullable().describe('Its own SQL. A saved query is `savedQuery`.'),
    ttl: z.number().nullable().describe("How long the dataset of a query's run is kept, in milliseconds."),
    expiresAt: z.date().nullable(),
    tags: z.array(id).describe('The ids of `appliedTags`.'),
    favorite: z.boolean().describe("Whether it is one of the caller's favorites."),
    embedded: z.boolean().describe("It holds one user's run of a query, and expires."),
    folderId: z.string().nullable().describe("A client's own."),
    esIndex: z.string().describe('What a search gives as `_index`. It is only a label.'),
    esType: restOnly(z.literal('data')),
    dataUpdatedAt: z.date().nullable().describe('When its rows last changed.'),
  }).meta({ title: 'Dataset', description: 'Rows that can be searched, with their fields.' }),
);
export type Dataset = z.output<typeof Dataset>;

/** `DatasetPage` is the type of the list of all datasets, and has its facets. */
export const RelatedDatasetPage = pageOf(Dataset).meta({
  title: 'RelatedDatasetPage',
  description: 'Part of the datasets that belong to something, chosen by `limit` and `start`.',
});

export const datasetId = ownedIdOf(datasetKind);

/** A name that a client chose must not pick an index. */
export const indexLabelOf = ({ id, esIndex }: StoredDataset): string => esIndex ?? `braid-${id}`;

export async function toDataset(context: DatasetsContext, stored: StoredDataset): Promise<Dataset> {
  const { projectId, ownerKey, shares, content, favoriteOf, authorKey, resultOf, resultOfId, ...columns } =
    stored;
  const sharedAsQuery = stored.sharedAsQuery && resultOf !== null;
  const { rows, fields, flow } = contentOf(stored);
  return {
    ...(columns as typeof columns & Pick<Dataset, 'type' | 'settings' | 'params'>),
    ...ownedFieldsOf(datasetKind, context, stored),
    sharedAsQuery,
    shared: sharedAsQuery || shares.length > 0,
    esIndex: indexLabelOf(stored),
    esType: 'data',
    records: await countVisible(context, stored.id, stored),
    size: bytesIn(rows),
    favorite: favoriteOf.includes(requireMember(context.caller).user.id),
    flow: flow.length > 0 ? flow : null,
    fields: inOrder(fields).map(toDatasetField),
  };
}

export const toDatasets = (context: DatasetsContext, found: StoredDataset[]): Promise<Dataset[]> =>
  Promise.all(found.map((each) => toDataset(context, each)));

export const shareableDataset = { kind: datasetKind, output: Dataset, present: toDataset };

export async function findDatasets(context: DatasetsContext, ids: string[]): Promise<Dataset[]> {
  return toDatasets(context, await findAllOwned(datasetKind, context, ids));
}
