import { halPage, type Route } from '@braid/http';
import { wholePage } from '@braid/use-cases';
import { describeDataset, getDataset } from '../catalogue/get-dataset.js';
import { DATASET, detailToHal, linked, pathOf, withoutBody } from '../catalogue/hal.js';
import type { Resources } from '../context.js';
import { exportDataset, exporters } from '../export/export.js';
import { getProgress } from '../progress/track.js';
import { isObject } from '../search/dsl/scope.js';
import { listRecords, searchDataset } from './read-records.js';
import { refreshDataset } from './refresh.js';
import { parseJson } from './selection.js';
import { clearRecords, writeRecords } from './write-records.js';

interface Sent {
  body: unknown;
  query: unknown;
}

/** `progress` may be in the URL or in the body. */
export function withProgress({ body = {}, query }: Sent): unknown {
  const { progress } = query as Record<string, unknown>;
  return progress !== undefined && isObject(body) ? { progress, ...body } : body;
}

/** The body is records, or an object that has nothing but an upload's id and options. */
function rowsIn({ body, query }: Sent): unknown {
  const isUpload =
    isObject(body) &&
    typeof body.upload === 'string' &&
    Object.keys(body).every((key) => ['upload', 'uploadOptions', 'progress'].includes(key));
  return withProgress({
    query,
    body: isUpload ? body : { data: body === undefined ? undefined : [body].flat() },
  });
}

/** In a URL, objects and lists are JSON. */
function searchIn({ body = {}, query }: Sent): unknown {
  const parameters = Object.entries(query as Record<string, unknown>).map(
    ([name, value]): [string, unknown] => {
      const isJson =
        typeof value === 'string' &&
        !['alias', 'report'].includes(name) &&
        /^([[{]|\d+$|true$|false$)/.test(value);
      return [name === 'search_type' ? 'searchType' : name, isJson ? parseJson(name, value) : value];
    },
  );
  return isObject(body) ? { ...Object.fromEntries(parameters), ...body } : body;
}

export const dataRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: `${DATASET}/data`,
    query: listRecords.input,
    handle: async (context, { params, query }) =>
      halPage(`${pathOf(params.id)}/data`, 'inf:record', await listRecords(context, params.id, query), query),
  },
  {
    method: 'POST',
    url: `${DATASET}/data`,
    async handle(context, request) {
      const { count, total } = await writeRecords(context, request.params.id, 'add', rowsIn(request));
      return { added: count, total };
    },
  },
  {
    method: 'PUT',
    url: `${DATASET}/data`,
    async handle(context, request) {
      const { count, total } = await writeRecords(context, request.params.id, 'replace', rowsIn(request));
      return { replaced: count, total };
    },
  },
  {
    method: 'DELETE',
    url: `${DATASET}/data`,
    query: clearRecords.input,
    handle: withoutBody((context, { params, query }) => clearRecords(context, params.id, query)),
  },
  ...(['GET', 'POST'] as const).map((method): Route<Resources> => ({
    method,
    url: `${DATASET}/_search`,
    handle: (context, request) => searchDataset(context, request.params.id, () => searchIn(request)),
  })),
  ...['refresh', 'run'].flatMap((action): Route<Resources>[] => [
    {
      method: 'POST',
      url: `${DATASET}/${action}`,
      body: refreshDataset.input,
      handle: async (context, request) =>
        detailToHal(
          await describeDataset(
            context,
            await refreshDataset(context, request.params.id, withProgress(request)),
          ),
        ),
    },
    {
      method: 'GET',
      url: `${DATASET}/${action}`,
      async handle(context, { params, url }) {
        const { dataUpdatedAt, records, params: parameters } = await getDataset(context, params.id);
        return linked(url, { dataUpdatedAt, records, params: parameters });
      },
    },
  ]),
  {
    method: 'GET',
    url: '/api/progress/:id',
    handle: (context, { params }) => getProgress(context, params.id),
  },
  {
    method: 'GET',
    url: `${DATASET}/exporters`,
    async handle(context, { params, url }) {
      const self = pathOf((await getDataset(context, params.id)).naturalId);
      const all = Object.entries(exporters).map(([id, exporter]) =>
        linked(`${self}/export?format=${id}`, { id, ...exporter }),
      );
      return halPage(url, 'inf:exporter', wholePage(all));
    },
  },
  {
    method: 'GET',
    url: `${DATASET}/export`,
    query: exportDataset.input,
    async handle(context, { params, query }, reply) {
      const { filename, contentType, body } = await exportDataset(context, params.id, query);
      reply.type(contentType).header('content-disposition', `attachment; filename="${filename}"`);
      return body;
    },
  },
];
