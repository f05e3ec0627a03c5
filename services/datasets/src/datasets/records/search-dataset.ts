import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { withDigitsAsText } from '../../core/parameters/inputs.js';
import { presentSearch } from '../../search/dsl/present.js';
import { parseSearch } from '../../search/dsl/search.js';
import { datasetId, indexLabelOf } from '../dataset.js';
import { snapshotChoice } from '../snapshots/snapshot.js';
import { openVersion } from './open-version.js';
import { record } from './read-records.js';
import { reportFields, selection } from './selection.js';

/** What Braid adds to Elasticsearch's body. `parseSearch` checks the rest. */
export const searchBody = z.looseObject({
  alias: selection.alias,
  report: selection.report,
  snapshots: snapshotChoice.optional(),
});

const hit = z.object({
  _index: z.string(),
  _id: z.string(),
  _score: z.number().nullable(),
  _source: record.optional(),
  sort: z.array(z.unknown()).optional(),
});

const searchReply = z.looseObject({
  took: z.int().describe('In milliseconds.'),
  hits: z.object({
    total: z.object({ value: z.int(), relation: z.literal('eq') }),
    max_score: z.number().nullable(),
    hits: z.array(hit),
  }),
  aggregations: z
    .record(z.string(), z.unknown())
    .optional()
    .describe('By the names that the request gave them.'),
});

export const searchDataset = useCase({
  description:
    "Searches and aggregates a dataset. It takes and gives the bodies of Elasticsearch's `_search`.",
  allow: requireMember,
  input: z.object({ id: datasetId, body: searchBody.default({}).transform(withDigitsAsText) }),
  output: searchReply,
  async run(context, { id, body: { alias, report, snapshots, ...body } }) {
    const started = performance.now();
    const dataset = await findOwned(datasetKind, context, id, 'read');
    const opened = await openVersion(context, dataset, { alias, ...snapshots });
    const search = parseSearch(opened.scope, {
      _source: await reportFields(context, dataset.id, report),
      ...body,
    });
    const reply = presentSearch(indexLabelOf(dataset), search, await opened.search(search));
    return { took: Math.round(performance.now() - started), ...reply } as z.output<typeof searchReply>;
  },
});
