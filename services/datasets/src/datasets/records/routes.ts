import { halLinks, halPages, type RestCall, route, type RouteRequest } from '@braid/http';
import { isJsonObject } from '@braid/json';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { jsonInUrl } from '../../core/requests/url-values.js';
import { getDataset } from '../catalogue/get-dataset.js';
import { datasetDetail } from '../catalogue/resource.js';
import { Dataset } from '../dataset.js';
import { rowsInput, withProgress } from '../import/incoming.js';
import { progressId } from '../import/progress.js';
import { DATASET, withSelfLink } from '../links.js';
import { listRecords, record } from './read-records.js';
import { refreshDataset, refreshRequest } from './refresh-dataset.js';
import { searchBody, searchDataset } from './search-dataset.js';
import { addRecords, clearRecords, type RecordsWritten, replaceRecords } from './write-records.js';

const DATA = `${DATASET}/data`;

/** The body is records, or an object that has nothing but an upload's id and options. */
const rowsInBody = {
  body: z.union([z.array(record), rowsInput.omit({ data: true }).required({ upload: true }), record]),
  query: z.object({ progress: progressId }),
  read({ body, query }: RouteRequest): object {
    const isUpload =
      isJsonObject(body) &&
      typeof body.upload === 'string' &&
      Object.keys(body).every((key) => ['upload', 'uploadOptions', 'progress'].includes(key));
    return withProgress({
      query,
      body: isUpload ? body : { data: body === undefined ? undefined : [body].flat() },
    });
  },
};

/** In a URL, objects and lists are JSON. */
function searchIn({ body = {}, query }: RouteRequest): object {
  const parameters = Object.entries(query as Record<string, unknown>).map(
    ([name, value]): [string, unknown] => {
      const isJson =
        typeof value === 'string' &&
        !['alias', 'report'].includes(name) &&
        /^([[{]|\d+$|true$|false$)/.test(value);
      return [name === 'search_type' ? 'searchType' : name, isJson ? jsonInUrl(name, value) : value];
    },
  );
  return { body: isJsonObject(body) ? { ...Object.fromEntries(parameters), ...body } : body };
}

const lastRefresh = presenter(
  Dataset.pick({ dataUpdatedAt: true, records: true, params: true }).extend({ _links: halLinks }),
  ({ dataUpdatedAt, records, params }: Dataset, { request }: RestCall) =>
    withSelfLink(request.url, { dataUpdatedAt, records, params }),
);

export const recordRoutes = [
  route('GET', DATA, listRecords, { reply: halPages('inf:record', record) }),
  route('POST', DATA, addRecords, {
    ...rowsInBody,
    reply: presenter(z.object({ added: z.int(), total: z.int() }), ({ count, total }: RecordsWritten) => ({
      added: count,
      total,
    })),
  }),
  route('PUT', DATA, replaceRecords, {
    ...rowsInBody,
    reply: presenter(z.object({ replaced: z.int(), total: z.int() }), ({ count, total }: RecordsWritten) => ({
      replaced: count,
      total,
    })),
  }),
  route('DELETE', DATA, clearRecords),
  route('GET', `${DATASET}/_search`, searchDataset, { query: searchBody, read: searchIn }),
  route('POST', `${DATASET}/_search`, searchDataset, { body: searchBody, read: searchIn }),
  ...([`${DATASET}/refresh`, `${DATASET}/run`] as const).flatMap((url) => [
    route('POST', url, refreshDataset, { body: refreshRequest, read: withProgress, reply: datasetDetail }),
    route('GET', url, getDataset, {
      summary: "When a dataset's rows last changed, and how many there are.",
      reply: lastRefresh,
    }),
  ]),
];
