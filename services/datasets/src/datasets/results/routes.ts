import { halPages, halResource, type RestCall, route } from '@braid/http';
import { type Page, presenter } from '@braid/use-cases';
import type { Resources } from '../../context.js';
import { slugInput } from '../../core/ownership/naming.js';
import { datasetDetail } from '../catalogue/resource.js';
import { Sources, withSources } from '../catalogue/sources.js';
import { Dataset } from '../dataset.js';
import { withProgress } from '../import/incoming.js';
import { pathOfDataset } from '../links.js';
import { createDatasetFromQuery, datasetFromQuery } from './create-dataset-from-query.js';
import { getOwnRun, listResults } from './read-results.js';
import { runQuery, runRequest } from './run-query.js';

const QUERY = '/api/queries/:id';
const reply = datasetDetail;

const pages = halPages(
  'inf:dataset',
  halResource(Dataset.extend(Sources.shape), ({ id }) => pathOfDataset(id)),
);

export const resultRoutes = [
  route('POST', `${QUERY}/_run`, runQuery, { body: runRequest, read: withProgress, reply }),
  route('GET', `${QUERY}/results`, listResults, {
    reply: presenter(pages.schema, async (page: Page<Dataset>, call: RestCall<Resources>) =>
      pages.present({ ...page, items: await withSources(call.context, page.items) }, call),
    ),
  }),
  route('GET', `${QUERY}/dataset`, getOwnRun, { reply }),
  route('POST', `${QUERY}/_create-dataset`, createDatasetFromQuery, {
    body: datasetFromQuery.extend(slugInput),
    read(request) {
      // In the body, `id` is another name for the new dataset's slug.
      const { id, slug = id, ...rest } = withProgress(request) as Record<string, unknown>;
      return { ...rest, slug };
    },
    status: 201,
    location: ({ id }) => pathOfDataset(id),
    reply,
  }),
];
