import { requireMember } from '@braid/access';
import type { CallInput } from '@braid/calls';
import type { EventData } from '@braid/events';
import { handOver } from '@braid/shares';
import type { DatasetsContext, Resources } from '../../context.js';
import { datasetKind, datasourceKind, queryKind } from './kinds.js';

export async function countOwned(
  { caller, prisma }: DatasetsContext,
  { holder }: CallInput<'datasets.countOwned'>,
): Promise<Record<string, number>> {
  const where = { projectId: requireMember(caller).project.id, ownerKey: holder.key };
  return {
    datasets: await prisma.dataset.count({ where: { ...where, embedded: false } }),
    datasources: await prisma.datasource.count({ where }),
    queries: await prisma.query.count({ where }),
    jobs: await prisma.job.count({ where }),
  };
}

async function handOverAll(
  resources: Resources,
  departure: EventData['auth.holder-deleted.v1'],
): Promise<void> {
  const { projectId, holder, heir } = departure;
  const where = { projectId, ownerKey: holder.key };
  await resources.prisma.dataset.updateMany({
    where: { ...where, embedded: true },
    data: { expiresAt: new Date() },
  });
  await resources.prisma.datasetFilter.deleteMany({
    where: { ownerKey: holder.key, public: false, dataset: { projectId } },
  });
  await handOver(datasetKind, resources, departure);
  await handOver(datasourceKind, resources, departure);
  await handOver(queryKind, resources, departure);
  // Left on, they would do what someone else set up, with the heir's rights.
  await resources.prisma.job.updateMany({
    where,
    data: { ownerKey: heir.key, ownerId: heir.id, enabled: false, nextRun: null },
  });
}

export async function handOverOwned(
  context: DatasetsContext,
  input: CallInput<'datasets.handOver'>,
): Promise<null> {
  await handOverAll(context, { ...input, projectId: requireMember(context.caller).project.id });
  return null;
}

export function followDeletedHolders(resources: Resources): Promise<void> {
  return resources.bus.subscribe({
    group: 'datasets.deleted-holders',
    types: ['auth.holder-deleted.v1'],
    async handle(events) {
      for (const { data } of events) await handOverAll(resources, data);
    },
  });
}
