import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { queryKind } from '../../core/ownership/kinds.js';
import { descriptionText, displayName, slugInput } from '../../core/ownership/naming.js';
import { valuesOf } from '../../core/parameters/inputs.js';
import { prepareQuery, runValues } from '../../queries/execute-query.js';
import { queryId } from '../../queries/saved-query.js';
import { toPrismaJson } from '../../storage/prisma-json.js';
import { suggestSlug } from '../catalogue/suggest-slug.js';
import { Dataset, toDataset } from '../dataset.js';
import { importAsNewDataset } from '../import/import-rows.js';
import { progressId } from '../import/progress.js';

export const datasetFromQuery = z.strictObject({
  ...runValues,
  slug: slugInput.slug,
  name: displayName.optional().describe("By default the query's."),
  description: descriptionText,
  shared: z.boolean().default(false).describe('Whether whoever may read the query may read the dataset.'),
  folderId: z.string().max(255).nullish(),
  progress: progressId,
});

export const createDatasetFromQuery = useCase({
  description: 'Runs a saved query into a new dataset, which stays and can be refreshed.',
  allow: requireMember,
  input: datasetFromQuery.extend({ id: queryId }),
  output: Dataset,
  async run(context, { id, slug, description, shared, folderId, progress, ...given }) {
    const query = await findOwned(queryKind, context, id, 'run');
    const { name = query.name } = given;
    const run = await prepareQuery(context, query, given);
    const details = {
      slug: slug ?? (await suggestSlug(context, { name })),
      name,
      description,
      folderId,
      sharedAsQuery: shared,
      type: 'query',
      queryId: query.id,
      datasourceId: query.datasourceId,
      params: toPrismaJson(valuesOf(run.bound)),
    };
    const dataset = await importAsNewDataset(context, details, {
      rows: { from: 'run', run },
      formattedAs: query,
      progress,
    });
    return toDataset(context, dataset);
  },
});
