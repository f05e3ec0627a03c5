import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { findOwned } from '@braid/shares';
import type { DatasetsContext } from '../../context.js';
import { criteriaQuery } from '../../search/dsl/criteria.js';
import { parsePage } from '../../search/dsl/page.js';
import { Scope } from '../../search/dsl/scope.js';
import { ALL, type Found, NONE, type Query, type Search, within } from '../../search/model.js';
import { type View, viewOf } from '../../search/view.js';
import { rowsIn } from '../../storage/table.js';
import { datasetKind } from '../ownership/kinds.js';
import { contentOf } from './content.js';

/** A version of a dataset, as one caller may read it. Every read of rows begins here. */
export interface Opened {
  view: View;
  scope: Scope;
  rowFilter: Query;
  /** Searches within the row filter. */
  search(search: Search): Promise<Found>;
}

export async function openDataset(context: DatasetsContext, reference: string): Promise<Opened> {
  const dataset = await findOwned(datasetKind, context, reference, 'read');
  const { rows, fields } = contentOf(dataset);
  return openView(context, viewOf(dataset.id, rows, fields));
}

export function openView(context: DatasetsContext, view: View): Opened {
  const scope = new Scope(view);
  const criteria = requireMember(context.caller).rowFilter;
  let rowFilter = ALL;
  if (criteria) rowFilter = view.fields.length > 0 ? criteriaQuery(scope, criteria, 'aggregated') : NONE;
  return {
    view,
    scope,
    rowFilter,
    search(search) {
      const engine = scope.readsClock || !view.rows ? context.scanner : context.engine;
      return engine.search(view, { ...search, query: within(rowFilter, search.query) });
    },
  };
}

/** How many rows of the dataset, or of a snapshot of it, the caller may read. */
export async function countVisible(
  context: DatasetsContext,
  datasetId: string,
  version: { content: unknown },
): Promise<number> {
  const { rows, fields } = contentOf(version);
  if (!requireMember(context.caller).rowFilter) return rowsIn(rows);
  try {
    const opened = openView(context, viewOf(datasetId, rows, fields));
    const page = parsePage(opened.scope, { from: 0, size: 0, _source: false });
    return (await opened.search({ query: ALL, page, aggregations: [] })).total;
  } catch (error) {
    // The filter is one that no row of this dataset can meet.
    if (error instanceof BraidError && error.code === 'VALIDATION_FAILED') return 0;
    throw error;
  }
}
