import { requireMember } from '@braid/access';
import { refuse } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../../context.js';
import { type Change, changeContent } from '../../core/content/change-content.js';
import type { Content } from '../../core/content/content.js';
import { flow } from '../../core/content/flow-steps.js';
import { checkFlow } from '../../core/flows/check.js';
import type { StoredDataset } from '../../core/ownership/dataset-readers.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { descriptionText, displayName } from '../../core/ownership/naming.js';
import { tableOf } from '../../storage/table.js';
import { Dataset, datasetId, toDataset } from '../dataset.js';
import { acceptSource, sourceInput } from '../import/query-source.js';

export const datasetChanges = z.strictObject({
  name: displayName.optional(),
  description: descriptionText,
  ...sourceInput,
  sharedAsQuery: Dataset.shape.sharedAsQuery.optional(),
  flow: flow.nullish().describe('Steps that shape its rows.'),
  settings: Dataset.shape.settings.nullish().transform((settings) => (settings === null ? {} : settings)),
});

export async function changeFor(
  context: DatasetsContext,
  content: Content,
  stored: StoredDataset,
  changes: z.output<typeof datasetChanges>,
): Promise<Change> {
  const { flow: steps, datasourceId, query, params, sharedAsQuery, ...details } = changes;
  const source = await acceptSource(context, stored, { datasourceId, query, params });
  const isSharedAsQuery = stored.sharedAsQuery && stored.resultOfId !== null;
  if (sharedAsQuery !== undefined && sharedAsQuery !== isSharedAsQuery) {
    await findOwned(datasetKind, context, stored.id, 'share');
    if (stored.resultOfId === null) refuse('sharedAsQuery: The dataset is not the result of a saved query.');
  }
  // The rows of its own SQL are no longer those of the query, whose readers have no claim to them.
  const sharing =
    source.queryId === null && !stored.embedded
      ? { resultOfId: null, sharedAsQuery: false }
      : { sharedAsQuery };
  // New SQL may give other columns, which are known only once it has run.
  const columns = source.query === stored.query ? content.source : tableOf([]);
  return {
    details: { ...details, ...source, ...sharing, ...(source.query !== null && { type: 'datasource' }) },
    ...(steps !== undefined && { flow: await checkFlow(context, columns, steps ?? []) }),
  };
}

export const updateDataset = useCase({
  description: 'Changes a dataset. New SQL or a new flow takes effect at its next refresh.',
  allow: requireMember,
  input: datasetChanges.extend({ id: datasetId }),
  output: Dataset,
  async run(context, { id, ...changes }) {
    const { dataset } = await changeContent(context, id, (content, stored) =>
      changeFor(context, content, stored, changes),
    );
    return toDataset(context, dataset);
  },
});
