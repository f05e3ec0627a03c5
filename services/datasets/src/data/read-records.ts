import { parseInput } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import { indexLabelOf } from '../catalogue/dataset.js';
import { datasetKind } from '../ownership/kinds.js';
import type { DatasetsContext } from '../context.js';
import { MAX_WINDOW, parseSearch } from '../search/dsl/search.js';
import { presentSearch } from '../search/present.js';
import { snapshotChoice } from '../snapshots/snapshots.js';
import { openVersion } from './open-dataset.js';
import { openSelection, reportFields, selection } from './selection.js';

const listing = z.strictObject({
  ...selection,
  ...paging,
  limit: z.coerce.number().int().min(0).max(MAX_WINDOW).default(30),
});
const searching = z.looseObject({
  alias: selection.alias,
  report: selection.report,
  snapshots: snapshotChoice.optional(),
});

export async function listRecords(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<Page<Record<string, unknown>>> {
  const selected = await openSelection(context, reference, () => parseInput(listing, input));
  const { query, page, given } = selected;
  const { total, hits } = await selected.search({
    query,
    page: { ...page, from: given.start, size: given.limit },
    aggregations: [],
  });
  return { items: hits.map(({ record }) => page.shape(record) ?? {}), start: given.start, total };
}
listRecords.input = listing;

/** Takes and gives what Elasticsearch's `_search` does. */
export async function searchDataset(
  context: DatasetsContext,
  reference: unknown,
  readBody: () => unknown,
): Promise<object> {
  const started = performance.now();
  const dataset = await findOwned(datasetKind, context, reference, 'read');
  const { alias, report, snapshots, ...body } = parseInput(searching, readBody() ?? {});
  const opened = await openVersion(context, dataset, { alias, ...snapshots });
  const search = parseSearch(opened.scope, {
    _source: await reportFields(context, dataset.id, report),
    ...body,
  });
  const reply = presentSearch(indexLabelOf(dataset), search, await opened.search(search));
  return { took: Math.round(performance.now() - started), ...reply };
}
