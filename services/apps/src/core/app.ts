import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import {
  findOwned,
  OwnedFields,
  ownedFieldsOf,
  type Permission,
  permissionsOf,
  type Shareable,
} from '@braid/shares';
import { entity, id } from '@braid/subgraph';
import { z } from 'zod';
import type { AppsContext, Resources } from '../context.js';
import type { Prisma } from '../generated/client.js';
import { type StoredApp, withShares } from '../stores/records.js';
import { appKind } from './ownership/kinds.js';

export const appId = id.describe(
  "The app's UUID or natural id, or its slug if the caller sees only one with that slug.",
);

const AppType = z.enum(['report']).meta({ title: 'AppType', description: 'What kind of app it is.' });

export const App = entity(
  OwnedFields.extend({
    type: AppType,
    icon: z.string().nullable(),
    libraryId: id.describe('Of the library that holds its files.'),
    defn: z.unknown().describe("The app's own definition. Only editors get its `env`."),
    settings: z.unknown().describe("The app's own settings."),
    datasets: z.unknown().describe('By alias, as the page gets them.'),
    editingId: id.nullable().describe('The app that this is a draft of.'),
    version: z.int().nullable().describe('Of the deploy that serves. Null before the first.'),
    deployedAt: z.date().nullable(),
    defnUpdatedAt: z.date().describe('When its definition or a file last changed.'),
  }).meta({ title: 'App', description: 'A hosted web app, with its files, server code and database.' }),
);
export type App = z.output<typeof App>;

export function toApp(context: AppsContext, stored: StoredApp): App {
  const { icon, libraryId, defn, settings, datasets, editingId, version, deployedAt, defnUpdatedAt } = stored;
  const common = ownedFieldsOf(appKind, context, stored);
  return {
    ...common,
    ...(editingId && { naturalId: stored.id }),
    type: AppType.parse(stored.type),
    icon,
    libraryId,
    // `defn.env` is for server code.
    defn: common.permissions.write ? defn : { ...(defn as object), env: undefined },
    settings,
    datasets,
    editingId,
    version,
    deployedAt,
    defnUpdatedAt,
  };
}

/** A draft has the owner and the shares of its app. */
function asDraftOf({ ownerKey, ownerId, shares, slug }: StoredApp, draft: StoredApp): StoredApp {
  return { ...draft, ownerKey, ownerId, shares, slug: `${slug}~draft` };
}

/** A draft is reached by its UUID, by those who may edit the app that it is a draft of. */
export async function findApp(
  context: AppsContext,
  reference: string,
  needed: Permission,
): Promise<StoredApp> {
  const where = {
    id: reference,
    projectId: requireMember(context.caller).project.id,
    editingId: { not: null },
  };
  const draft = isUuid(reference) ? await context.prisma.app.findFirst({ where, include: withShares }) : null;
  if (!draft) return findOwned(appKind, context, reference, needed);
  const least = needed === 'read' || needed === 'run' ? 'write' : needed;
  return asDraftOf(await findOwned(appKind, context, draft.editingId, least), draft);
}

/** The apps and drafts that match, of those that the caller may see. */
export async function findAppsWhere(context: AppsContext, where: Prisma.AppWhereInput): Promise<StoredApp[]> {
  const caller = requireMember(context.caller);
  const found = await context.prisma.app.findMany({
    where: { AND: where, projectId: caller.project.id },
    include: { ...withShares, editing: { include: withShares } },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  });
  return found
    .map(({ editing, ...app }) => (editing ? asDraftOf(editing, app) : app))
    .filter((app) => permissionsOf(appKind, caller, app)[app.editingId ? 'write' : 'read']);
}

export async function findApps(context: AppsContext, ids: string[]): Promise<App[]> {
  return (await findAppsWhere(context, { id: { in: ids.filter(isUuid) } })).map((each) =>
    toApp(context, each),
  );
}

/** For a field of `App` that needs more than the right to see it. */
export function requireOnEach(apps: App[], needed: Permission): void {
  const refused = apps.find(({ permissions }) => !permissions[needed]);
  if (refused)
    throw new BraidError('FORBIDDEN', `This needs the permission "${needed}" on app "${refused.id}".`);
}

/** A list for each of the apps that are being shown, from its stored row. One that has just been deleted gets an empty list. */
export async function listForEachApp<Item>(
  context: AppsContext,
  apps: App[],
  needed: Permission,
  listOf: (app: StoredApp) => Item[] | Promise<Item[]>,
): Promise<Item[][]> {
  requireOnEach(apps, needed);
  const found = await findAppsWhere(context, { id: { in: apps.map((app) => app.id) } });
  // Prisma joins the lookups that start in one tick into one statement.
  const lists = new Map(await Promise.all(found.map(async (app) => [app.id, await listOf(app)] as const)));
  return apps.map((app) => lists.get(app.id) ?? []);
}

export const shareableApp: Shareable<Resources, StoredApp, typeof App> = {
  kind: appKind,
  output: App,
  present: toApp,
  sharedThrough: (app) => app.editingId ?? app.id,
};
