import { halResource, type RestCall, route } from '@braid/http';
import { ownerAndShareRoutes, OwnerNames } from '@braid/shares';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { halPagesWithItems } from '../../core/requests/pages-with-items.js';
import { acceptsRoundTrip } from '../../core/requests/round-trip.js';
import { shareableDataset } from '../dataset.js';
import { withProgress } from '../import/incoming.js';
import { DATASET, pathOfDataset } from '../links.js';
import { createDataset } from './create-dataset.js';
import { deleteDataset } from './delete-dataset.js';
import { DatasetFacets } from './facets.js';
import { getDataset, getOwnQuery } from './get-dataset.js';
import { type DatasetPage, listAllDatasets, listDatasets } from './list-datasets.js';
import { jsonPatch, patchDataset } from './patch-dataset.js';
import { flagsOf } from './permission-flags.js';
import { datasetDetail, DatasetResource, permissionFlags, toDatasetResource } from './resource.js';
import { DefinitionSummary, Sources, withSources } from './sources.js';
import { suggestSlug } from './suggest-slug.js';
import { datasetChanges, updateDataset } from './update-dataset.js';

const ALL = '/api/datasets';
const reply = datasetDetail;

const pages = halPagesWithItems(
  'inf:dataset',
  presenter(DatasetResource, toDatasetResource),
  '{?sort,limit,start,q,type,datasource}',
);

const pageReply = presenter(
  pages.schema.extend({ aggs: DatasetFacets, permissions: z.object({ create: z.boolean() }) }) as z.ZodType,
  async ({ aggs, ...page }: z.output<typeof DatasetPage>, call: RestCall<Resources>) => {
    const items = await withSources(call.context, page.items);
    return { ...(await pages.present({ ...page, items }, call)), aggs, permissions: { create: true } };
  },
);

const PickerItem = DatasetResource.omit({ _links: true }).extend({
  ...OwnerNames.shape,
  query: DefinitionSummary.extend({ datasource: Sources.shape.datasource }).nullable(),
  datasetFieldReportAccess: z.boolean(),
});

const pickerReply = presenter(
  z.array(PickerItem),
  async (datasets: z.output<typeof listAllDatasets.output>, { context }: RestCall<Resources>) =>
    (await withSources(context, datasets)).map((dataset) => {
      const { _links, ...shown } = toDatasetResource(dataset);
      const { ownerName, sharing, definition, datasource } = dataset;
      const query = definition && { ...definition, datasource };
      return { ...shown, ownerName, sharing, query, datasetFieldReportAccess: false };
    }),
);

export const catalogueRoutes = [
  route('GET', '/api/dataset-id', suggestSlug, {
    reply: presenter(z.object({ id: z.string() }), (id: string) => ({ id })),
  }),
  route('GET', ALL, listDatasets, { reply: pageReply }),
  route('GET', '/api/datasets-list', listAllDatasets, { reply: pickerReply }),
  route('POST', ALL, createDataset, {
    body: createDataset.input,
    read: withProgress,
    status: 201,
    location: ({ naturalId }) => pathOfDataset(naturalId),
    reply,
  }),
  route('GET', DATASET, getDataset, { reply }),
  route('PUT', DATASET, updateDataset, { ...acceptsRoundTrip(datasetChanges), reply }),
  route('PATCH', DATASET, patchDataset, { body: jsonPatch, read: ({ body }) => ({ patch: body }), reply }),
  route('DELETE', DATASET, deleteDataset),
  route('GET', `${DATASET}/permissions`, getDataset, {
    summary: 'What the caller may do with a dataset.',
    reply: presenter(permissionFlags, flagsOf),
  }),
  route('GET', `${DATASET}/query`, getOwnQuery, {
    reply: halResource(getOwnQuery.output, ({ id }) => `${pathOfDataset(id)}/query`),
  }),
  ...ownerAndShareRoutes(shareableDataset, ALL, reply),
];
