import type { Route } from '@braid/http';
import type { Permissions } from '@braid/shares';
import type { Resources } from '../context.js';
import type { Dataset } from './dataset.js';
import type { DatasetDetail } from './get-dataset.js';
import type { Sources } from './sources.js';

type Handler = Route<Resources>['handle'];

export const DATASET = '/api/datasets/:id';

export const pathOf = (reference = ''): string =>
  `/api/datasets/${encodeURIComponent(reference).replace(/%3A/g, ':')}`;

export function answering(status: number, handle: Handler): Handler {
  return async (context, request, reply) => {
    const body = await handle(context, request, reply);
    reply.status(status);
    return body;
  };
}

export function withoutBody(handle: Handler): Handler {
  return answering(204, (...given) => handle(...given).then(() => undefined));
}

export const linked = <Item extends object>(href: string, item: Item): Item & { _links: object } => ({
  _links: { self: { href } },
  ...item,
});

export const fieldToHal = (dataset: string, field: { name: string }): object =>
  linked(`${dataset}/fields/${encodeURIComponent(field.name)}`, field);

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

/** The finer names that clients ask for, by the permission that each comes down to. */
const FLAGS: Partial<Record<keyof Permissions, string[]>> = {
  read: ['copy', 'export', 'create-filter', 'edit-filter', 'create-data-view'],
  run: ['refresh'],
  write: [
    'edit',
    'rename',
    'assign-tags',
    'modify-flows',
    'modify-settings',
    'script-fields',
    'change-filter-privacy',
    'set-index',
  ],
  changeOwner: ['change-owner', 'change-owner-to-team'],
};

export function flagsOf({ permissions, type }: Dataset): Record<string, boolean> {
  const finer = (Object.keys(FLAGS) as (keyof Permissions)[]).flatMap((base) =>
    (FLAGS[base] ?? []).map((flag) => [flag, permissions[base]] as const),
  );
  return {
    ...Object.fromEntries(Object.entries(permissions) as [string, boolean][]),
    ...Object.fromEntries(finer),
    'replace-file': permissions.write && type === 'upload',
    'add-visual': false,
    'delete-visual': false,
  };
}

export function datasetToHal(dataset: Dataset & Sources): object {
  const { owner, ownerTeam, fields, definition, ...rest } = dataset;
  const self = pathOf(dataset.naturalId);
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

export function detailToHal({ filters, snapshots, ...dataset }: DatasetDetail): object {
  const self = pathOf(dataset.naturalId);
  const { datasource, definition } = dataset;
  return {
    ...datasetToHal(dataset),
    _embedded: {
      ...(definition && { 'inf:query': linked(definition.href, definition) }),
      ...(datasource && { 'inf:datasource': linked(`/api/datasources/${datasource.id}`, datasource) }),
      'inf:field': dataset.fields.map((field) => fieldToHal(self, field)),
      'inf:filter': filters.map((filter) => linked(`${self}/filters/${filter.id}`, filter)),
      'inf:snapshot': snapshots.map((snapshot) => linked(`${self}/snapshots/${snapshot.id}`, snapshot)),
    },
  };
}
