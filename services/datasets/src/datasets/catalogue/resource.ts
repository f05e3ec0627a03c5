import { halLinks, type RestCall } from '@braid/http';
import { ownerReferences } from '@braid/shares';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { Dataset } from '../dataset.js';
import { DatasetFilter, filtersOf } from '../filters/filter.js';
import { FieldResource, pathOfDataset, toFieldResource, withSelfLink } from '../links.js';
import { DatasetSnapshot, snapshotsOf } from '../snapshots/snapshot.js';
import { flagsOf } from './permission-flags.js';
import { DatasourceSummary, DefinitionSummary, Sources, withSources } from './sources.js';

const LINKS = {
  run: 'run',
  refresh: 'refresh',
  data: 'data',
  search: '_search',
  fields: 'fields',
  filters: 'filters',
  snapshots: 'snapshots',
  'dataset-shares': 'shares',
  exporters: 'exporters',
  favorite: 'favorite',
  flow: 'flow',
  owner: 'owner',
  mapping: 'mapping',
  permissions: 'permissions',
};

export const permissionFlags = z
  .record(z.string(), z.boolean())
  .describe('What the caller may do, such as `read`, `write` and `modify-flows`.');

export const DatasetResource = Dataset.omit({ ...ownerReferences, fields: true })
  .extend({ _links: halLinks, datasource: Sources.shape.datasource, permissions: permissionFlags })
  .meta({ title: 'DatasetResource' });

export function toDatasetResource(dataset: Dataset & Sources): z.output<typeof DatasetResource> {
  const { owner, ownerTeam, fields, definition, ...rest } = dataset;
  const self = pathOfDataset(dataset.naturalId);
  const links = Object.entries(LINKS).map(
    ([relation, path]) => [`inf:${relation}`, { href: `${self}/${path}` }] as const,
  );
  return {
    _links: {
      self: { href: self },
      ...Object.fromEntries(links),
      ...(definition && { 'inf:query': { href: definition.href } }),
    },
    ...rest,
    permissions: flagsOf(dataset),
  };
}

const _links = halLinks;

const DatasetDetail = DatasetResource.extend({
  _embedded: z.object({
    'inf:query': DefinitionSummary.extend({ _links }).optional(),
    'inf:datasource': DatasourceSummary.extend({ _links }).optional(),
    'inf:field': z.array(FieldResource),
    'inf:filter': z.array(DatasetFilter.extend({ _links })),
    'inf:snapshot': z.array(DatasetSnapshot.extend({ _links })),
  }),
}).meta({ title: 'DatasetDetail' });

/** How REST answers with one dataset: with its sources, fields, filters and snapshots embedded. */
export const datasetDetail = presenter(
  DatasetDetail,
  async (dataset: Dataset, { context }: RestCall<Resources>) => {
    const [[sources], filters, snapshots] = await Promise.all([
      withSources(context, [dataset]),
      filtersOf(context, [dataset.id]),
      snapshotsOf(context, [dataset.id]),
    ]);
    const { datasource = null, definition = null } = sources ?? {};
    const self = pathOfDataset(dataset.naturalId);
    return {
      ...toDatasetResource({ ...dataset, datasource, definition }),
      _embedded: {
        ...(definition && { 'inf:query': withSelfLink(definition.href, definition) }),
        ...(datasource && {
          'inf:datasource': withSelfLink(`/api/datasources/${datasource.id}`, datasource),
        }),
        'inf:field': dataset.fields.map((field) => toFieldResource(dataset.naturalId, field)),
        'inf:filter': filters.map((filter) => withSelfLink(`${self}/filters/${filter.id}`, filter)),
        'inf:snapshot': snapshots.map((snapshot) =>
          withSelfLink(`${self}/snapshots/${snapshot.id}`, snapshot),
        ),
      },
    };
  },
);
