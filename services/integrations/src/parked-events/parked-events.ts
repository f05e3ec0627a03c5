import { requireAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { listParkedEvents, type ParkedEvent, replayParkedEvent } from '@braid/events';
import type { IntegrationsContext } from '../context.js';

const LISTED = 1000;

export function listParked({ caller, database }: IntegrationsContext): Promise<ParkedEvent[]> {
  requireAdmin(caller);
  return listParkedEvents(database, LISTED);
}

export async function replayParked({ caller, database }: IntegrationsContext, id: string): Promise<void> {
  requireAdmin(caller);
  if (!(await replayParkedEvent(database, id)))
    throw new BraidError('NOT_FOUND', `No event "${id}" is parked.`);
}
