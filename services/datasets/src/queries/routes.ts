import { halLinks, halList, route, type RouteRequest } from '@braid/http';
import { ownerAndShareRoutes, OwnerNames, ownerReferences } from '@braid/shares';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { halPagesWithItems } from '../core/requests/pages-with-items.js';
import { acceptsRoundTrip } from '../core/requests/round-trip.js';
import { jsonInUrl } from '../core/requests/url-values.js';
import { getSettings, restoreSettings, updateSettings } from './change-settings.js';
import { executeQuery, sampleQuery } from './execute-query.js';
import { discoverForQuery, getQueryString, suggestParameters } from './inspect-query.js';
import { getLanguage, listLanguages } from './languages.js';
import { listPayloadFields, PayloadField, removePayloadFields } from './payload-fields.js';
import { getQuery, listAllQueries, listQueries } from './read-queries.js';
import { createQuery, deleteQuery, queryChanges, updateQuery } from './save-query.js';
import { SavedQuery, shareableQuery } from './saved-query.js';
import { settings } from './settings.js';
import { listTemplates, QueryTemplate } from './templates.js';

const ALL = '/api/queries';
const ONE = `${ALL}/:id`;
const LINKS = [
  'fields',
  'query-string',
  'input-templates',
  'settings',
  'owner',
  'shares',
  'jobs',
  'job-templates',
];

const location = ({ naturalId }: SavedQuery): string => `${ALL}/${naturalId}`;

const QueryResource = SavedQuery.omit(ownerReferences)
  .extend({ _links: halLinks, owner: z.object({ id: z.string() }) })
  .meta({ title: 'SavedQueryResource' });

function toResource(query: SavedQuery): z.output<typeof QueryResource> {
  const { ownerTeam, ...shown } = query;
  const self = location(query);
  const links = Object.fromEntries(LINKS.map((path) => [`inf:${path}`, { href: `${self}/${path}` }]));
  return { _links: { self: { href: self }, ...links }, ...shown, owner: { id: query.ownerId } };
}

const reply = presenter(QueryResource, toResource);

const paramsInUrl = {
  query: z.object({
    params: z.string().optional().describe('A JSON object. Or give each by itself, as `?name=value`.'),
  }),
  read({ query }: RouteRequest): object {
    const { params, parameters = params, ...each } = query as Record<string, unknown>;
    return { params: typeof parameters === 'string' ? jsonInUrl('params', parameters) : each };
  },
};

export const queryRoutes = [
  route('GET', '/api/query-languages', listLanguages),
  route('GET', '/api/query-languages/:id', getLanguage),
  route('GET', '/api/query-templates', listTemplates, {
    reply: halList('inf:query-template', QueryTemplate),
  }),
  route('GET', ALL, listQueries, {
    reply: halPagesWithItems('inf:query', reply, '{?sort,limit,start,q,datasource,owner}'),
  }),
  route('GET', '/api/queries-list', listAllQueries, {
    reply: { schema: z.array(QueryResource.extend(OwnerNames.shape)), present: (all) => all.map(toResource) },
  }),
  route('POST', ALL, createQuery, { status: 201, location, reply }),
  route('GET', ONE, getQuery, { reply }),
  route('PUT', ONE, updateQuery, { ...acceptsRoundTrip(queryChanges), reply }),
  route('DELETE', ONE, deleteQuery),
  route('GET', `${ONE}/query-string`, getQueryString, paramsInUrl),
  route('GET', `${ONE}/discover`, discoverForQuery),
  route('GET', `${ONE}/input-templates`, suggestParameters),
  route('GET', `${ONE}/fields`, listPayloadFields, { reply: halList('inf:payload-field', PayloadField) }),
  route('DELETE', `${ONE}/fields`, removePayloadFields),
  route('GET', `${ONE}/settings`, getSettings),
  route('PUT', `${ONE}/settings`, updateSettings, {
    body: settings,
    read: ({ body }) => ({ settings: body ?? {} }),
  }),
  route('POST', `${ONE}/settings/_restore`, restoreSettings),
  route('POST', `${ONE}/_execute`, executeQuery),
  route('GET', `${ONE}/sample`, sampleQuery, paramsInUrl),
  ...ownerAndShareRoutes(shareableQuery, ALL, reply),
];
