import { enqueue, type Task } from '@braid/jobs';
import type { Transaction } from '../../context.js';

/** Background work that waits on a model. It is one task because each runner holds two database connections. */
export type ModelWork = { runId: string } | { chatId: string };

export const modelWorkTask: Task<ModelWork> = { name: 'apps.model-work' };

/** Asks for a look at which parts of a chat have ended, and can become memories. */
export function queueReview(transaction: Transaction, chatId: string, runAt?: Date): Promise<void> {
  return enqueue(transaction, modelWorkTask, [{ chatId }], {
    key: `${runAt ? 'idle' : 'review'} ${chatId}`,
    runAt,
  });
}
