import { isUuid } from '@braid/database';
import { findAllOwned, OwnedFields, ownedFieldsOf } from '@braid/shares';
import { entity } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { findAppsWhere } from '../../core/app.js';
import { appKind, libraryKind } from '../../core/ownership/kinds.js';
import type { StoredApp, StoredLibrary } from '../../stores/records.js';

export const Library = entity(
  OwnedFields.extend({
    embedded: z
      .boolean()
      .describe("Whether it holds an app's files. It then has the app's owner and permissions."),
  }).meta({ title: 'Library', description: 'A tree of files, which can be shared and searched.' }),
);
export type Library = z.output<typeof Library>;

export function toLibrary(context: AppsContext, stored: StoredLibrary): Library {
  return { ...ownedFieldsOf(libraryKind, context, stored), embedded: false };
}

/** An app's library is for the app's editors, and follows the app in all but its files. */
function libraryOfApp(context: AppsContext, app: StoredApp): Library {
  const fields = ownedFieldsOf(appKind, context, app);
  return { ...fields, id: app.libraryId, naturalId: app.libraryId, slug: 'files', embedded: true };
}

export async function findLibraries(context: AppsContext, ids: string[]): Promise<Library[]> {
  const [libraries, apps] = await Promise.all([
    findAllOwned(libraryKind, context, ids),
    findAppsWhere(context, { libraryId: { in: ids.filter(isUuid) } }),
  ]);
  return [
    ...libraries.map((each) => toLibrary(context, each)),
    ...apps.map((app) => libraryOfApp(context, app)).filter(({ permissions }) => permissions.write),
  ];
}

export const shareableLibrary = { kind: libraryKind, output: Library, present: toLibrary };
