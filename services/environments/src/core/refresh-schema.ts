import { isDeepStrictEqual } from 'node:util';
import { publish } from '@braid/events';
import { withSession } from '@braid/user-sql';
import type { Resources } from '../context.js';
import type { Prisma } from '../generated/client.js';
import { readCatalog } from '../schema/catalog/read-catalog.js';
import type { Model } from '../schema/model/model.js';
import { record } from '../schema/tracking/history.js';
import { track } from '../schema/tracking/track.js';
import type { TrackedSchema } from '../schema/tracking/tracked-schema.js';
import { namesOf, syncCaptureTriggers } from '../storage/capture-triggers.js';
import { type Environment, eventScopeOf, type Identity } from './environment.js';

/** A reader that has the row may be waiting for the caller's table locks, so this must not wait for it in turn. */
export async function markUnread({ prisma }: Resources, { storageName }: Environment): Promise<void> {
  await prisma.$executeRaw`
    UPDATE "Storage" SET unread = true
    WHERE name = (SELECT name FROM "Storage" WHERE name = ${storageName} FOR NO KEY UPDATE SKIP LOCKED)`;
}

/** The schema as it was last read. */
export async function storedSchemaOf(
  { prisma }: { prisma: Prisma.TransactionClient },
  storageName: string,
): Promise<TrackedSchema> {
  const { schema } = await prisma.storage.findUniqueOrThrow({
    where: { name: storageName },
    select: { schema: true },
  });
  return JSON.parse(schema) as TrackedSchema;
}

/**
 * Reads the environment's catalog, stores what has changed since the last time, and returns the result.
 * `edit` changes what lives in the model alone, in the same step.
 */
export async function refreshSchema(
  resources: Resources,
  environment: Environment,
  edit?: (objects: Model, transaction: Prisma.TransactionClient) => Promise<Model>,
): Promise<TrackedSchema> {
  const { storage } = environment;
  return withSession(resources, storage, async (client) => {
    const schema = await resources.prisma.$transaction(
      async (transaction) => {
        // One reader at a time, or two could give one new table two ids.
        const [stored] = await transaction.$queryRaw<{ schema: string; status: string | null }[]>`
          SELECT schema, status FROM "Storage" LEFT JOIN "Environment" ON "storageName" = "Storage".name
          WHERE "Storage".name = ${storage.name} FOR NO KEY UPDATE OF "Storage"`;
        const previous = JSON.parse(stored?.schema ?? '') as TrackedSchema;
        // A merge holds locks that reading the catalog would wait for, and stores the schema itself.
        if (stored?.status === 'merging') return previous;

        const read = track(previous, await readCatalog(client, storage.name));
        const current = edit ? { ...read, ...record(read, await edit(read.objects, transaction)) } : read;
        if (isDeepStrictEqual(previous, JSON.parse(JSON.stringify(current)))) {
          await transaction.storage.updateMany({
            where: { name: storage.name, unread: true },
            data: { unread: false },
          });
        } else await saveSchema(transaction, environment, storage.name, JSON.stringify(current));
        return current;
      },
      { maxWait: 30_000, timeout: 600_000 },
    );
    if (environment.status === 'active') await syncCaptureTriggers(resources, client, environment.id, schema);
    return schema;
  });
}

/** Also tells every gateway that the environment's table API has changed. */
export async function saveSchema(
  transaction: Prisma.TransactionClient,
  environment: Identity,
  storageName: string,
  schemaJson: string,
): Promise<void> {
  await transaction.storage.update({
    where: { name: storageName },
    data: { schema: schemaJson, revision: { increment: 1 }, unread: false },
    select: { name: true },
  });
  const watches = await transaction.tableWatch.findMany({ where: { environmentId: environment.id } });
  const watchedIds = watches.flatMap(({ tableId, columnIds }) => [tableId, ...columnIds]);
  const watchedNames =
    watches.length > 0 ? namesOf((JSON.parse(schemaJson) as TrackedSchema).objects, watchedIds) : {};
  const { subject, data } = eventScopeOf(environment);
  await publish(transaction, {
    type: 'environments.schema-changed.v1',
    subject,
    data: { ...data, watchedNames },
  });
}
