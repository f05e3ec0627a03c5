import type { OwnedKind, OwnedStore } from '@braid/shares';
import type { Resources, Transaction } from '../../context.js';
import { isTaken, type StoredApp, type StoredLibrary, withShares } from '../../stores/records.js';

const unlessTaken = (update: Promise<unknown>): Promise<boolean> =>
  update.then(Boolean, (error: unknown) => {
    if (isTaken(error)) return false;
    throw error;
  });

function kindOf<Item extends StoredApp | StoredLibrary>(
  name: string,
  storeOn: (transaction: Transaction) => OwnedStore<Item>,
): OwnedKind<Resources, Item> {
  return {
    name,
    activityEvent: 'apps.activity-recorded.v1',
    editedFrom: () => 'memberPlus',
    store: ({ prisma }) => storeOn(prisma),
    transaction: ({ prisma, caches }, work) =>
      prisma
        .$transaction((transaction) => work(storeOn(transaction), transaction))
        .finally(caches.forgetViews),
  };
}

export const appKind: OwnedKind<Resources, StoredApp> = {
  hasRoles: true,
  ...kindOf('app', ({ app, appShare }) => ({
    find: (where) => app.findMany({ where: { ...where, editingId: null }, include: withShares }),
    move: (id, data) => unlessTaken(app.updateMany({ where: { id }, data })),
    putShare: (appId, { key: principalKey, id: principalId }, accessLevel, roles) =>
      appShare.upsert({
        where: { appId_principalKey: { appId, principalKey } },
        create: { appId, principalKey, principalId, accessLevel, roles },
        update: { accessLevel, roles },
      }),
    removeShares: (principalKey, appId) => appShare.deleteMany({ where: { principalKey, appId } }),
  })),
};

export const libraryKind = kindOf<StoredLibrary>('library', ({ library, libraryShare }) => ({
  find: (where) => library.findMany({ where: { ...where, embedded: false }, include: withShares }),
  move: (id, data) => unlessTaken(library.updateMany({ where: { id }, data })),
  putShare: (libraryId, { key: principalKey, id: principalId }, accessLevel) =>
    libraryShare.upsert({
      where: { libraryId_principalKey: { libraryId, principalKey } },
      create: { libraryId, principalKey, principalId, accessLevel },
      update: { accessLevel },
    }),
  removeShares: (principalKey, libraryId) => libraryShare.deleteMany({ where: { principalKey, libraryId } }),
}));
