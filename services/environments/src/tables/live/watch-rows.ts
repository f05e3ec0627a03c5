import { createHash } from 'node:crypto';
import type { CallInput, CallOutput } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { LRUCache } from 'lru-cache';
import type { EnvironmentsContext, Resources } from '../../context.js';
import { withStorage } from '../../core/environment.js';
import { refreshSchema } from '../../core/refresh-schema.js';
import type { TrackedSchema } from '../../schema/tracking/tracked-schema.js';
import { syncCaptureTriggers } from '../../storage/capture-triggers.js';
import { callersTables, type ServedTables } from '../graphql/served-tables.js';
import { compileSubscription } from './subscription.js';

/** Gateways ask again every minute while a subscription is open, so one that dies leaves no trigger behind. */
const LEASE_MS = 10 * 60_000;
const renewed = new LRUCache<string, Promise<void>>({ max: 10_000, ttl: 120_000 });

/** Checks a subscription. Once this returns, every change to its table is an event. */
export async function watchRows(
  context: EnvironmentsContext,
  { request }: CallInput<'environments.watchRows'>,
): Promise<CallOutput<'environments.watchRows'>> {
  const served = await callersTables(context);
  const compiled = compileSubscription(context, served, request, []);
  if ('refused' in compiled) return compiled;
  const tableId = served.ids.get(compiled.table.name);
  if (!tableId) throw new BraidError('CONFLICT', 'The table is still being made. Try again.');

  // All subscriptions to a table share one watch.
  const watcherId = createHash('md5').update(`${served.environmentId}/${tableId}`).digest('hex');
  const lease = renewed.get(watcherId) ?? takeLease(context, served, watcherId, tableId);
  renewed.set(watcherId, lease, { noUpdateTTL: true });
  await lease.catch((error: unknown) => {
    renewed.delete(watcherId);
    throw error;
  });
  return { environmentId: served.environmentId, tableId };
}

async function takeLease(
  resources: Resources,
  { environmentId, storage }: ServedTables,
  watcherId: string,
  tableId: string,
): Promise<void> {
  const { prisma, pools } = resources;
  const expiresAt = new Date(Date.now() + LEASE_MS);
  await prisma.$executeRaw`
    INSERT INTO "TableWatch" ("watcherId", "environmentId", "tableId", "expiresAt")
    VALUES (${watcherId}::uuid, ${environmentId}::uuid, ${tableId}, ${expiresAt})
    ON CONFLICT ("watcherId", "tableId") DO UPDATE SET "expiresAt" = excluded."expiresAt"`;
  const { schema } = await prisma.storage.findUniqueOrThrow({ where: { name: storage.name } });
  await pools.withClient(storage, (client) =>
    syncCaptureTriggers(resources, client, environmentId, JSON.parse(schema) as TrackedSchema),
  );
}

export async function endExpiredWatches(resources: Resources): Promise<undefined> {
  const where = { expiresAt: { lt: new Date() } };
  const environments = await resources.prisma.environment.findMany({
    where: { watches: { some: where } },
    include: withStorage,
  });
  await resources.prisma.tableWatch.deleteMany({ where });
  for (const environment of environments) await refreshSchema(resources, environment);
}
