import { requireClient } from '@braid/access';
import type { TableApi } from '@braid/calls';
import { FEDERATION_LINK } from '@braid/subgraph';
import type { Storage } from '@braid/user-sql';
import { LRUCache } from 'lru-cache';
import type { EnvironmentsContext, Resources } from '../../context.js';
import type { Environment } from '../../core/environment.js';
import { findEnvironment } from '../../core/find-environment.js';
import { refreshSchema, storedSchemaOf } from '../../core/refresh-schema.js';
import { attachGrants } from '../policies/grants.js';
import { policiesIn } from '../policies/stored-policies.js';
import { readTables } from '../shape/read-tables.js';
import { shapeTables, type Table } from '../shape/shape.js';
import { ANONYMOUS_ROLE } from '../statements/viewer.js';
import { buildTableGraph, type TableGraph } from './graph.js';
import { printTables } from './sdl.js';

/** One version of an environment's tables and policies. */
export interface ServedTables {
  api: TableApi;
  environmentId: string;
  storage: Storage;
  /** By SQL name. */
  tables: ReadonlyMap<string, Table>;
  /** Each table's id in the tracked schema, by SQL name. */
  ids: ReadonlyMap<string, string>;
  /** Where each column of the tracked schema is, by its id. */
  places: ReadonlyMap<string, { table: string; column: string }>;
  /** Null when there is no table. */
  graph: TableGraph | null;
}

const cache = new LRUCache<string, Promise<ServedTables>>({ max: 50 });

/** The project and environment are in the key, so a version alone opens nothing. */
const cacheKey = (projectId: string, environment: string, version: string): string =>
  `${projectId}/${environment}/${version}`;

export async function tablesOf(resources: Resources, projectId: string, name: string): Promise<ServedTables> {
  return servedTablesOf(resources, await findEnvironment(resources, projectId, name));
}

export async function servedTablesOf(resources: Resources, found: Environment): Promise<ServedTables> {
  const { projectId, name } = found;
  if (found.storage.unread) await refreshSchema(resources, found);
  const environment = found.storage.unread ? await findEnvironment(resources, projectId, name) : found;
  const version = `${environment.storage.name}/${environment.storage.revision}`;
  const key = cacheKey(projectId, name, version);
  const known = cache.get(key);
  if (known) return known;
  const served = load(resources, environment, version);
  cache.set(key, served);
  served.catch(() => cache.delete(key));
  return served;
}

/** The caller's tables: at the version that the gateway knows of, if that is given and at hand, or else as they are now. */
export function callersTables(context: EnvironmentsContext, version?: string): Promise<ServedTables> {
  const { project, environment } = requireClient(context.caller);
  const known = version && cache.get(cacheKey(project.id, environment, version));
  return known || tablesOf(context, project.id, environment);
}

export async function describeTables(context: EnvironmentsContext): Promise<TableApi> {
  return (await callersTables(context)).api;
}

async function load(
  resources: Resources,
  { id, storage }: Environment,
  version: string,
): Promise<ServedTables> {
  const [catalog, { objects, history }] = await Promise.all([
    readTables(resources, storage),
    storedSchemaOf(resources, storage.name),
  ]);
  const policies = policiesIn(objects);
  const tracked = Object.values(objects).filter(({ kind }) => kind === 'table' || kind === 'view');
  const ids = new Map(tracked.map((table) => [table.attributes.name, table.id]));
  // A table's first stamp travels with it, so names that clash are settled alike in every branch.
  const birthOf = (name: string): string => history[ids.get(name) ?? '']?.cells.exists?.[0]?.[0] ?? '\uffff';
  catalog.sort(
    ({ name: a }, { name: b }) => Number(birthOf(a) > birthOf(b)) - Number(birthOf(a) < birthOf(b)),
  );

  const tables = shapeTables(storage.name, catalog);
  attachGrants(tables, policies);
  const sdl = tables.length > 0 ? printTables(tables) : null;
  return {
    api: {
      version,
      sdl: sdl && `${FEDERATION_LINK}\n${sdl}`,
      isPublic: policies.some(({ role }) => role === ANONYMOUS_ROLE),
    },
    environmentId: id,
    storage,
    tables: new Map(tables.map((table) => [table.name, table])),
    ids,
    places: new Map(
      Object.values(objects)
        .filter(({ kind }) => kind === 'column')
        .map(({ id, parent, attributes }) => [
          id,
          { table: objects[parent ?? '']?.attributes.name ?? '', column: attributes.name },
        ]),
    ),
    graph: sdl === null ? null : buildTableGraph(sdl, tables),
  };
}
