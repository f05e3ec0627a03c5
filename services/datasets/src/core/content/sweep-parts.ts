import { repeat } from '@braid/database';
import type { Resources } from '../../context.js';
import { SEGMENT_PREFIX } from '../../storage/parts.js';

const SWEEP_INTERVAL_MS = 15_000;

/** Removes the files and indexes that no dataset or snapshot needs any more. */
export function sweepParts({ prisma, blobs, segments, engine, log, onStop }: Resources): void {
  const sweeper = repeat({ name: 'Dataset clean-up', intervalMs: SWEEP_INTERVAL_MS, log }, async () => {
    const due = await prisma.datasetPart.findMany({
      where: {
        discardAt: { lt: new Date() },
        ...(!engine.indexes && { key: { startsWith: SEGMENT_PREFIX } }),
      },
      take: 100,
    });
    for (const { key } of due) {
      segments.forget(key);
      await (key.startsWith(SEGMENT_PREFIX) ? blobs.remove(key) : engine.indexes?.drop(key));
      await prisma.datasetPart.deleteMany({ where: { key } });
    }
    return due.length > 0 ? 'more' : undefined;
  });
  onStop(sweeper.stop);
}
