import { isUuid } from '@braid/database';
import { findAllOwned, findOwned, OwnedFields, ownedFieldsOf, ownedIdOf } from '@braid/shares';
import { entity, inGraphQL, restOnly } from '@braid/subgraph';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { datasourceKind, type StoredDatasource } from '../core/ownership/kinds.js';
import { connectionFields, connectionOf, tlsOptions } from './connection.js';

const DatasourceType = z
  .enum(['postgres', 'postgresql', 'mysql', 'mariadb', 'environment', 'workspace'])
  .meta({
    title: 'DatasourceType',
    description: 'What a datasource connects to. `postgresql` is `postgres`.',
  });

export const Datasource = entity(
  OwnedFields.extend({
    type: DatasourceType,
    host: z.string().optional(),
    port: z.int().optional(),
    database: z.string().optional(),
    username: z.string().optional().describe("The database's user. Its password is never shown."),
    ssl: inGraphQL(z.union([z.boolean(), tlsOptions]).optional(), { deprecated: 'Use `tls`.' }),
    options: inGraphQL(z.object({ schema: z.string().optional() }).optional(), {
      deprecated: 'Use `schema`.',
    }),
    environment: connectionFields.environment.optional(),
    workspace: connectionFields.workspace.optional(),
    embedded: restOnly(z.literal(false)),
  }).meta({ title: 'Datasource', description: 'A database that queries and datasets read.' }),
);
export type Datasource = z.output<typeof Datasource>;

export const datasourceId = ownedIdOf(datasourceKind);

export function toDatasource(context: DatasetsContext, stored: StoredDatasource): Datasource {
  return { ...ownedFieldsOf(datasourceKind, context, stored), ...connectionOf(stored), embedded: false };
}

export const shareableDatasource = { kind: datasourceKind, output: Datasource, present: toDatasource };

export async function findDatasources(context: DatasetsContext, ids: string[]): Promise<Datasource[]> {
  return (await findAllOwned(datasourceKind, context, ids)).map((each) => toDatasource(context, each));
}

/** For a list's filter. A UUID is taken as it is, since one may see a query and not its datasource. */
export async function datasourceIdOf(
  context: DatasetsContext,
  reference?: string,
): Promise<string | undefined> {
  return reference === undefined || isUuid(reference)
    ? reference
    : (await findOwned(datasourceKind, context, reference, 'read')).id;
}
