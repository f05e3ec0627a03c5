import { parseInput } from '@braid/errors';
import type { Page } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext, Resources } from '../context.js';
import { type StoredApp, withShares } from '../ownership/kinds.js';
import { listArguments } from '../ownership/owned.js';
import { dropOrphanedWorkspaces } from '../workspaces/delete-workspace.js';
import { type App, appDetails, findApp, toApp } from './app.js';

const envChanges = z.record(z.string().regex(/^[A-Za-z_]\w{0,127}$/), z.string().max(65_536).nullable());

export async function getApp(context: AppsContext, reference: string | undefined): Promise<App> {
  return toApp(context, await findApp(context, reference, 'read'));
}

export async function listApps(context: AppsContext, input: unknown): Promise<Page<App>> {
  const page = listArguments(context, input);
  const where = { ...page.where, editingId: null };
  const [found, total] = await Promise.all([
    context.prisma.app.findMany({ ...page, where, include: withShares }),
    context.prisma.app.count({ where }),
  ]);
  return { items: found.map((each) => toApp(context, each)), start: page.skip, total };
}

export async function updateApp(
  context: AppsContext,
  reference: string | undefined,
  input: unknown,
): Promise<App> {
  const { id } = await findApp(context, reference, 'write');
  // A client may send back the whole record, of which the rest is read-only.
  const data = parseInput(z.object(appDetails.shape), withDatasetList(input));
  await context.prisma.app.update({
    where: { id },
    data: { ...data, ...(data.defn && { defnUpdatedAt: new Date() }) },
  });
  context.caches.forgetViews();
  return getApp(context, id);
}

/** Datasets are read by alias, and may be written so too. */
function withDatasetList(input: unknown): unknown {
  const { datasets } = Object(input) as { datasets?: unknown };
  return datasets && typeof datasets === 'object'
    ? { ...(input as object), datasets: Object.values(datasets) }
    : input;
}

/** Deleting an app's library deletes the app. Its draft goes too, and the databases of both. */
export async function removeApp(resources: Resources, id: string): Promise<void> {
  await resources.prisma.library.deleteMany({ where: { app: { OR: [{ id }, { editingId: id }] } } });
  resources.caches.forgetViews();
  await dropOrphanedWorkspaces(resources);
}

export async function deleteApp(context: AppsContext, reference: string | undefined): Promise<void> {
  await removeApp(context, (await findApp(context, reference, 'delete')).id);
}

function secretsOf(
  { vault }: Resources,
  { sealedEnv }: Pick<StoredApp, 'sealedEnv'>,
): Record<string, string> {
  return sealedEnv ? (JSON.parse(vault.open('app-env', sealedEnv)) as Record<string, string>) : {};
}

/** What server code gets as `env`. */
export function envOf(resources: Resources, app: StoredApp): Record<string, string> {
  return { ...(app.defn as { env?: Record<string, string> }).env, ...secretsOf(resources, app) };
}

/** Values are never read back. */
export async function listEnvNames(context: AppsContext, reference: string | undefined): Promise<string[]> {
  return Object.keys(secretsOf(context, await findApp(context, reference, 'write'))).sort();
}

/** Sets the given values, and removes those that are null. */
export async function updateEnv(
  context: AppsContext,
  reference: string | undefined,
  input: unknown,
): Promise<string[]> {
  const { id } = await findApp(context, reference, 'write');
  const changes = parseInput(envChanges, input);
  await context.prisma.$transaction(async ({ app }) => {
    const locked = await app.update({ where: { id }, data: { updatedAt: new Date() } });
    const kept = Object.entries({ ...secretsOf(context, locked), ...changes }).filter(
      ([, value]) => value !== null,
    );
    await app.update({
      where: { id },
      data: { sealedEnv: context.vault.seal('app-env', JSON.stringify(Object.fromEntries(kept))) },
    });
  });
  context.caches.forgetViews();
  return listEnvNames(context, id);
}
updateEnv.input = envChanges;
