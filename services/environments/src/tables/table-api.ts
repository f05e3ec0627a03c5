import { requireAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { type CallInput, formatGraphQLError, type GraphQLReply, type TableApi } from '@braid/service';
import { graphql, type GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { EnvironmentsContext } from '../context.js';
import { findEnvironment } from '../environments/find-environment.js';
import { refreshSchema } from '../environments/refresh-schema.js';
import { buildExecutable, readFromJson } from './executable.js';
import { readTables } from './read-tables.js';
import { printTables } from './sdl.js';
import { shapeTables } from './shape.js';

interface ServedTables extends TableApi {
  executable?: GraphQLSchema;
}

export type TableApiCache = LRUCache<string, Promise<ServedTables>>;

export function createTableApiCache(): TableApiCache {
  return new LRUCache({ max: 50 });
}

/** The caller's project and environment are in the key, so a version alone opens nothing. */
function cacheKey({ caller }: EnvironmentsContext, version: string): string {
  const { project, environment } = requireAdmin(caller);
  return `${project.id}/${environment}/${version}`;
}

async function currentTables(context: EnvironmentsContext): Promise<ServedTables> {
  const { project, environment: name } = requireAdmin(context.caller);
  let environment = await findEnvironment(context, project.id, name);
  if (environment.storage.unread) {
    await refreshSchema(context, environment);
    environment = await findEnvironment(context, project.id, name);
  }

  const { storage } = environment;
  const version = `${storage.name}/${storage.revision}`;
  const key = cacheKey(context, version);
  const served =
    context.tableApis.get(key) ??
    readTables(context, storage).then((catalog): ServedTables => {
      const tables = shapeTables(catalog);
      if (tables.length === 0) return { version, sdl: null };
      const sdl = printTables(tables);
      return { version, sdl, executable: buildExecutable(sdl, tables, storage) };
    });
  context.tableApis.set(key, served);
  served.catch(() => context.tableApis.delete(key));
  return served;
}

export async function describeTables(context: EnvironmentsContext): Promise<TableApi> {
  const { version, sdl } = await currentTables(context);
  return { version, sdl };
}

export async function executeTables(
  context: EnvironmentsContext,
  { version, request }: CallInput<'environments.executeTables'>,
): Promise<GraphQLReply> {
  const { executable } = await (context.tableApis.get(cacheKey(context, version)) ?? currentTables(context));
  if (!executable) throw new BraidError('TABLE_NOT_FOUND', 'The environment has no tables any more.');
  const { data, errors } = await graphql({
    schema: executable,
    source: request.query ?? '',
    operationName: request.operationName,
    variableValues: request.variables,
    contextValue: context,
    fieldResolver: readFromJson,
  });
  return { data, errors: errors?.map((error) => formatGraphQLError(context.log, error.toJSON(), error)) };
}
