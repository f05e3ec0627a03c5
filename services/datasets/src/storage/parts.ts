import type { Prisma } from '../generated/client.js';

export const SEGMENT_PREFIX = 'datasets/';

const UNCLAIMED_MS = 24 * 3_600_000;

/** Notes a file or an index before it is made, so that a failure or a crash cannot leave it for ever. */
export async function registerPart(
  { datasetPart }: Prisma.TransactionClient,
  datasetId: string,
  key: string,
  discardAt: Date | null = new Date(Date.now() + UNCLAIMED_MS),
): Promise<void> {
  await datasetPart.createMany({ data: { key, datasetId, discardAt }, skipDuplicates: true });
}

/** The dataset's other parts go in a minute, by when the searches that began on them have ended. */
export async function keepOnly(
  transaction: Prisma.TransactionClient,
  datasetId: string,
  keys: string[],
): Promise<void> {
  await transaction.$executeRaw`
    UPDATE "DatasetPart"
    SET "discardAt" = CASE WHEN key <> ALL(${keys}) THEN least("discardAt", now() + interval '1 minute') END
    WHERE "datasetId" = ${datasetId}::uuid`;
}
