import { findAllOwned, OwnedFields, ownedFieldsOf, ownedIdOf } from '@braid/shares';
import { asJson, entity, id, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { queryKind, type StoredQuery } from '../core/ownership/kinds.js';
import { inputs } from '../core/parameters/inputs.js';
import { definitionOf, languages, queryFlow, sqlPayload } from './definition.js';
import { formatting, type Formatting } from './formatting.js';
import { i5Payload } from './i5-ql.js';
import { settings, type Settings } from './settings.js';

export const SavedQuery = entity(
  OwnedFields.extend({
    language: z.enum(languages),
    datasourceId: id.nullable(),
    payload: z.union([sqlPayload, i5Payload, z.object({})]).describe('The query itself, in its language.'),
    inputs: inGraphQL(inputs, { deprecated: 'Use `parameters`.' }),
    flow: asJson(queryFlow).describe(
      "The steps after the query's rows. In the flow language, the first is their source.",
    ),
    fields: inGraphQL(formatting.nullable(), { deprecated: 'Use `columnFormats`.' }),
    settings: settings.describe(
      "`timeout`, `ttl` and how columns are shown, and any keys of the client's own.",
    ),
    embedded: z.boolean().describe('It belongs to something else, such as a dataset.'),
    defnUpdatedAt: z.date().describe('When its language, datasource, payload, inputs or flow last changed.'),
  }).meta({
    title: 'SavedQuery',
    description: 'A query with parameters, which those it is shared with can run.',
  }),
);
export type SavedQuery = z.output<typeof SavedQuery>;

export const queryId = ownedIdOf(queryKind);

export function toQuery(context: DatasetsContext, stored: StoredQuery): SavedQuery {
  const { authorKey, ...definition } = definitionOf(stored);
  return {
    ...ownedFieldsOf(queryKind, context, stored),
    ...definition,
    fields: stored.fields as Formatting | null,
    settings: stored.settings as Settings,
    embedded: stored.embedded,
    defnUpdatedAt: stored.defnUpdatedAt,
  };
}

export const shareableQuery = { kind: queryKind, output: SavedQuery, present: toQuery };

export async function findQueries(context: DatasetsContext, ids: string[]): Promise<SavedQuery[]> {
  return (await findAllOwned(queryKind, context, ids)).map((each) => toQuery(context, each));
}
