import { requireMember } from '@braid/access';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { MAX_WINDOW } from '../../search/dsl/search.js';
import { openSelection, selection } from './selection.js';

export const record = z.record(z.string(), z.unknown());

export const listRecords = useCase({
  description: "A dataset's rows. A number that a double would round is a string of digits.",
  allow: requireMember,
  input: z.strictObject({
    ...selection,
    ...paging,
    limit: z.coerce
      .number()
      .int()
      .min(0)
      .max(MAX_WINDOW)
      .default(30)
      .describe('The most rows to return, up to 10,000.'),
  }),
  output: z
    .object({
      items: z.array(record),
      start: z.int(),
      total: z.number().describe('The number of rows on all pages.'),
    })
    .meta({ title: 'RecordPage', description: "Part of a dataset's rows, chosen by `limit` and `start`." }),
  async run(context, { limit, start, ...given }) {
    const selected = await openSelection(context, given);
    const { query, page } = selected;
    const { total, hits } = await selected.search({
      query,
      page: { ...page, from: start, size: limit },
      aggregations: [],
    });
    return { items: hits.map(({ record }) => page.shape(record) ?? {}), start, total };
  },
});
