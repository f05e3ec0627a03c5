import type { EventData } from '@braid/events';
import { BraidError } from '@braid/errors';
import type { Owned, OwnedKind } from './kind.js';

/** Gives the heir all that a departing user or team owns, and drops their shares. A slug that is taken gets a number. */
export function handOver<Resources, Item extends Owned>(
  kind: OwnedKind<Resources, Item>,
  resources: Resources,
  { projectId, holder, heir }: EventData['auth.holder-deleted.v1'],
): Promise<void> {
  return kind.transaction(resources, async (store) => {
    await store.removeShares(holder.key);
    const items = await store.find({ projectId, ownerKey: holder.key });
    if (items.length === 0) return;
    const taken = new Set((await store.find({ projectId, ownerKey: heir.key })).map(({ slug }) => slug));
    for (const item of items) {
      let { slug } = item;
      for (let suffix = 2; taken.has(slug); suffix++) slug = `${item.slug}-${suffix}`;
      taken.add(slug);
      if (!(await store.move(item.id, { ownerKey: heir.key, ownerId: heir.id, slug }))) {
        throw new BraidError('CONFLICT', `"${heir.id}" has just made a ${kind.name} "${slug}". Try again.`);
      }
    }
  });
}
