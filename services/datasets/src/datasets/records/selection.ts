import { parseInput } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import type { Opened } from '../../core/content/open-dataset.js';
import type { StoredDataset } from '../../core/ownership/dataset-readers.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { jsonInUrl } from '../../core/requests/url-values.js';
import { criteriaQuery } from '../../search/dsl/criteria.js';
import { parsePage } from '../../search/dsl/page.js';
import { parseSimpleQueryString } from '../../search/dsl/simple-query-string.js';
import { ALL, type Page, type Query, within } from '../../search/model.js';
import { datasetId } from '../dataset.js';
import { findFilter } from '../filters/filter.js';
import { openVersion } from './open-version.js';

/** Which rows to list or export. */
export const selection = {
  id: datasetId,
  q: z.string().max(10_000).optional().describe('Words that a row must have, in any field.'),
  sort: z.string().optional().describe('Fields, with commas between. A leading "-" reverses one.'),
  filter: z
    .union([z.string(), z.record(z.string(), z.unknown())])
    .optional()
    .describe("Criteria, or a saved filter's id."),
  report: z.string().optional().describe('A saved filter, whose choice of fields is shown.'),
  alias: z.string().optional().describe('A snapshot to read instead.'),
  flowIndex: z.coerce
    .number()
    .int()
    .min(0)
    .optional()
    .describe('Shows the rows as they are after this step of the flow.'),
};

type Selection = z.infer<z.ZodObject<typeof selection>>;

/** The fields that the saved filter `report` chooses, as a `_source`. */
export async function reportFields(
  context: DatasetsContext,
  datasetId: string,
  report?: string,
): Promise<string[] | true> {
  const { fields = [] } = report ? await findFilter(context, datasetId, report) : {};
  return fields.length > 0 ? fields : true;
}

/** `query` includes the caller's row filter. */
export async function openSelection(
  context: DatasetsContext,
  given: Selection,
): Promise<Opened & { query: Query; page: Page; dataset: StoredDataset }> {
  const dataset = await findOwned(datasetKind, context, given.id, 'read');
  const { q, sort, filter, report } = given;
  const opened = await openVersion(context, dataset, given);
  const { scope, rowFilter } = opened;

  let criteria: unknown = filter;
  if (filter && typeof filter === 'string')
    criteria = filter.trimStart().startsWith('{')
      ? parseInput(selection.filter, jsonInUrl('filter', filter))
      : (await findFilter(context, dataset.id, filter)).criteria;
  const text = q?.trim() ? parseSimpleQueryString(scope, q, { fields: ['*'], mode: 'and' }) : ALL;
  const query = within(rowFilter, within(criteria ? criteriaQuery(scope, criteria) : ALL, text));
  const page = parsePage(scope, {
    from: 0,
    size: 0,
    sort: sort || undefined,
    _source: await reportFields(context, dataset.id, report),
  });
  return { ...opened, query, page, dataset };
}
