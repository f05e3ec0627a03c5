import type { RawExecutor } from '@braid/database';
import { type EventData, publish } from '@braid/events';
import type { AccessChange } from '../schema/diff/access.js';
import { type Environment, eventScopeOf } from './environment.js';

type Cause = Pick<EventData['environments.policies-changed.v1'], 'userId' | 'through'>;

/** More changes than this make several entries in the audit log. */
const MAX_LISTED = 100;

export async function recordAccessChanges(
  transaction: RawExecutor,
  environment: Pick<Environment, 'id' | 'projectId' | 'name'>,
  changes: AccessChange[],
  cause: Cause,
): Promise<void> {
  const { subject, data } = eventScopeOf(environment);
  for (let start = 0; start < changes.length; start += MAX_LISTED) {
    await publish(transaction, {
      type: 'environments.policies-changed.v1',
      subject,
      data: { ...data, ...cause, changes: changes.slice(start, start + MAX_LISTED) },
    });
  }
}
