import { type Caller, requireClient } from '@braid/access';
import { type Activity, recordActivity } from '@braid/events';
import type { Transaction } from '../context.js';

export function record(
  transaction: Transaction,
  caller: Caller,
  action: string,
  target: string,
  more: Partial<Activity> = {},
): Promise<void> {
  return recordActivity(transaction, 'auth.activity-recorded.v1', requireClient(caller), {
    action,
    target,
    ...more,
  });
}
