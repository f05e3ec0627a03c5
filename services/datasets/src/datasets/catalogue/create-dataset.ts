import { requireMember } from '@braid/access';
import { refuse } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { flow } from '../../core/content/flow-steps.js';
import { queryKind } from '../../core/ownership/kinds.js';
import { descriptionText, displayName, slug } from '../../core/ownership/naming.js';
import { queryId } from '../../queries/saved-query.js';
import { Dataset, DatasetType, toDataset } from '../dataset.js';
import { importAsNewDataset } from '../import/import-rows.js';
import { incomingOf, rowsInput } from '../import/incoming.js';
import { acceptSource, NO_SOURCE, sourceInput } from '../import/query-source.js';

export const createDataset = useCase({
  description:
    'Creates a dataset: empty, or from one of `data`, `upload`, `query` and `queryId`. If the import fails, there is none.',
  allow: requireMember,
  input: z.strictObject({
    id: slug.describe('The slug.'),
    name: displayName,
    description: descriptionText,
    type: DatasetType.optional().describe('Left out, it follows from where the rows come from.'),
    flow: flow.nullish().describe('Steps that shape its rows.'),
    settings: Dataset.shape.settings.optional(),
    esIndex: Dataset.shape.esIndex
      .regex(/^[a-z0-9][a-z0-9._-]{0,254}$/, 'Use lower-case letters, digits, dots, hyphens and underscores')
      .optional(),
    queryId: queryId.optional(),
    ...sourceInput,
    ...rowsInput.shape,
  }),
  output: Dataset,
  async run(context, given) {
    const { name, description, settings, esIndex, queryId, progress } = given;
    const incoming = incomingOf(given);
    if ([incoming, given.query, queryId].filter(Boolean).length > 1)
      refuse('Give one of data, upload, query and queryId.');
    const saved = queryId === undefined ? undefined : await findOwned(queryKind, context, queryId, 'run');
    const source = await acceptSource(
      context,
      { ...NO_SOURCE, ...(saved && { queryId: saved.id, datasourceId: saved.datasourceId }) },
      given,
    );
    const type =
      given.type ?? (saved ? 'query' : given.query ? 'datasource' : given.upload ? 'upload' : 'external');
    const stored = await importAsNewDataset(
      context,
      { slug: given.id, name, description, settings, esIndex, type, ...source },
      { rows: incoming ?? { from: 'definition' }, flow: given.flow ?? [], formattedAs: saved, progress },
    );
    return toDataset(context, stored);
  },
});
