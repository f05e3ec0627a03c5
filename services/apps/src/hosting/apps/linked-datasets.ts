import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { visibleTo } from '@braid/shares';
import { computed, referenceTo, relation } from '@braid/subgraph';
import { pageOf, paging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, findAppsWhere, toApp } from '../../core/app.js';

const Dataset = referenceTo('Dataset');

const LinkedDataset = z
  .object({
    alias: z.string().describe("What the app's page calls it."),
    label: z.string().optional(),
    datasetId: z.string(),
    dataset: Dataset.nullable().describe(
      'Null unless `datasetId` is the UUID of a dataset that the caller may read.',
    ),
  })
  .meta({ title: 'LinkedDataset', description: 'A dataset that an app is set up to show.' });
type LinkedDataset = z.output<typeof LinkedDataset>;

function linkedDatasetsOf({ datasets }: { datasets: unknown }): LinkedDataset[] {
  return Object.values(datasets as Record<string, Omit<LinkedDataset, 'dataset'>>).map((link) => ({
    ...link,
    dataset: isUuid(link.datasetId) ? { id: link.datasetId.toLowerCase() } : null,
  }));
}

export const linkedDatasetResolvers = [
  computed(App, 'linkedDatasets', {
    description: 'Its `datasets` as a list, each with the dataset itself.',
    output: z.array(LinkedDataset),
    from: linkedDatasetsOf,
  }),
  relation(Dataset, 'apps', {
    description:
      "The caller's apps whose `datasets` name it by its UUID. Those that name it otherwise, or only in a manifest, are not among them.",
    input: z.strictObject(paging),
    output: pageOf(App),
    async load(context: AppsContext, datasets, page) {
      const where = {
        ...visibleTo(requireMember(context.caller)),
        editingId: null,
        NOT: { datasets: { equals: {} } },
      };
      const apps = (await findAppsWhere(context, where)).map((app) => toApp(context, app));
      const linking = (id: string): App[] =>
        apps.filter((app) => linkedDatasetsOf(app).some(({ dataset }) => dataset?.id === id));
      return datasets.map(({ id }) => sliceOf(linking(id), page));
    },
  }),
];
