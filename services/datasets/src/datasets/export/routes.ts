import { halLinks, halPage, halPageSchema, type RestCall, route, type Route } from '@braid/http';
import { presenter, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { getDataset } from '../catalogue/get-dataset.js';
import type { Dataset } from '../dataset.js';
import { DATASET, pathOfDataset, withSelfLink } from '../links.js';
import { exportDataset, type Exported, exporters } from './export-dataset.js';

const Exporter = z.object({
  _links: halLinks,
  id: z.string(),
  name: z.string(),
  extension: z.string(),
  contentType: z.string(),
});

const exportersReply = presenter(
  halPageSchema('inf:exporter', Exporter),
  ({ naturalId }: Dataset, { request }: RestCall) => {
    const all = Object.entries(exporters).map(([id, exporter]) =>
      withSelfLink(`${pathOfDataset(naturalId)}/export?format=${id}`, { id, ...exporter }),
    );
    return halPage(request.url, 'inf:exporter', wholePage(all));
  },
);

export const exportRoutes: Route<Resources>[] = [
  route('GET', `${DATASET}/exporters`, getDataset, {
    summary: 'The formats in which a dataset can be downloaded, each with its link.',
    reply: exportersReply,
  }),
  {
    ...route('GET', `${DATASET}/export`, exportDataset, {
      reply: presenter(z.unknown(), ({ filename, contentType, body }: Exported, { reply }: RestCall) => {
        reply.type(contentType).header('content-disposition', `attachment; filename="${filename}"`);
        return body;
      }),
    }),
    replies: { 200: '*/*' },
  },
];
