import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';

/** Looks a thing up by a UUID that a caller gave. Any other text is a miss too. */
export async function byId<Found>(
  kind: string,
  id: string,
  find: (id: string) => Promise<Found | null>,
): Promise<Found> {
  const found = isUuid(id) ? await find(id) : null;
  if (!found) throw new BraidError('NOT_FOUND', `There is no ${kind} "${id}".`);
  return found;
}
