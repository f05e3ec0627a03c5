import { requireEnvironmentAccess, requireMember } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { BraidError } from '@braid/errors';
import type { EnvironmentsContext, Resources } from '../../context.js';
import { withEnvironmentLock } from '../../core/environment-lock.js';
import { withStorage } from '../../core/environment.js';
import { findEnvironment } from '../../core/find-environment.js';
import { refreshSchema } from '../../core/refresh-schema.js';
import { graphOf } from '../../schema/model/graph.js';
import { storedColumns } from '../../storage/images/image.js';
import { checkFilter } from './filter-rows.js';

/** Once this returns, every change to the table's rows is an event. A watcher watches one table at a time. */
export async function watchTable(
  context: EnvironmentsContext,
  { watcherId, table: name, columns, filter }: CallInput<'environments.watchTable'>,
): Promise<CallOutput<'environments.watchTable'>> {
  const { prisma } = context;
  const { project, environment: environmentName } = requireMember(context.caller);
  requireEnvironmentAccess(context.caller, environmentName, 'write');
  const found = await findEnvironment(context, project.id, environmentName);

  return withEnvironmentLock(context, found, 'shared', async (environment) => {
    const graph = graphOf((await refreshSchema(context, environment)).objects);
    const table = graph.objects.find(({ kind, attributes }) => kind === 'table' && attributes.name === name);
    if (!table) throw new BraidError('TABLE_NOT_FOUND', `There is no table "${name}" in ${environmentName}.`);
    const own = [...storedColumns(graph, table), ...graph.childrenOf(table.id)].filter(
      ({ kind }) => kind === 'column',
    );
    const columnIds = columns.map((column): [string, string] => {
      const id = own.find(({ attributes }) => attributes.name === column)?.id;
      if (!id) throw new BraidError('VALIDATION_FAILED', `Table "${name}" has no column "${column}".`);
      return [column, id];
    });

    if (filter) await checkFilter(context, environment, filter, columnIds);

    const watch = { environmentId: environment.id, tableId: table.id };
    await prisma.$transaction([
      prisma.tableWatch.deleteMany({ where: { watcherId } }),
      prisma.tableWatch.create({ data: { ...watch, watcherId, columnIds: columnIds.map(([, id]) => id) } }),
    ]);
    await refreshSchema(context, environment);
    return { ...watch, columnIds };
  });
}

export async function unwatchTables(resources: Resources, watcherIds: string[]): Promise<void> {
  const { prisma } = resources;
  const where = { watcherId: { in: watcherIds } };
  const environments = await prisma.environment.findMany({
    where: { watches: { some: where } },
    include: withStorage,
  });
  await prisma.tableWatch.deleteMany({ where });
  for (const environment of environments) await refreshSchema(resources, environment);
}

/** A schema that changed and was not read since, as after a crash or an upgrade, may lack triggers. */
export async function resumeWatches(resources: Resources): Promise<void> {
  const environments = await resources.prisma.environment.findMany({
    where: { status: 'active', storage: { unread: true }, watches: { some: {} } },
    include: withStorage,
  });
  for (const environment of environments)
    await refreshSchema(resources, environment).catch((error: unknown) =>
      resources.log.warn({ err: error }, 'The triggers of a watched table could not be checked'),
    );
}
