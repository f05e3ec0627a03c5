import { requireMember } from '@braid/access';
import { openLockSession } from '@braid/database';
import { publish, recordActivity } from '@braid/events';
import type { Bundle } from '@braid/sandbox';
import { naturalIdOf } from '@braid/shares';
import { z } from 'zod';
import { type AppsContext, useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import { takeSnapshot } from '../../files/libraries/snapshots.js';
import { changeTree } from '../../files/tree/tree.js';
import type { Manifest } from '../../manifest/schema.js';
import type { StoredApp } from '../../stores/records.js';
import { byPath, readSource } from '../versions/version.js';
import { applyMigrations, withMigrationSlot } from '../workspaces/migrate.js';
import { workspaceOfApp } from '../workspaces/workspace.js';
import { build, type Files } from './build.js';
import { saveAgents } from './deploy-agents.js';

const names = z.array(z.string());
const Deployment = z
  .object({
    version: z.int(),
    migrations: names.describe('Those that this deploy applied.'),
    routes: names.describe('Each as a method and a path.'),
    webhooks: names.describe('Each as a method and a path.'),
    tools: names,
    agents: names,
    widgets: names,
    warnings: names.describe('What did not stop the deploy, but may not work as its author meant.'),
  })
  .meta({ title: 'AppDeployment', description: 'What a new version of an app serves.' });
type Deployment = z.output<typeof Deployment>;

const MAX_MIGRATION_MB = 16;

export const deployApp = useCase({
  description:
    "Checks an app's files, applies its migrations, and serves them as a new version. If that fails, the old one stays.",
  allow: requireMember,
  input: z.object({ id: appId }),
  output: Deployment,
  async run(context, { id }) {
    const app = await findApp(context, id, 'write');
    return deploy(context, app, app.libraryId);
  },
});

export function deploy(context: AppsContext, app: StoredApp, sourceId: string): Promise<Deployment> {
  return withMigrationSlot(app.projectId, () => deployNow(context, app, sourceId));
}

/** Builds the new version aside. Migrations cannot be undone, so they run once all else has passed. */
async function deployNow(context: AppsContext, app: StoredApp, sourceId: string): Promise<Deployment> {
  const { prisma, database } = context;
  const lock = await openLockSession(database);
  try {
    await lock.acquire(`deploy ${app.id}`, { waitMs: 0 });
    const { id: snapshotId } = await changeTree(context, { id: sourceId, embedded: false }, (transaction) =>
      takeSnapshot(transaction, { libraryId: app.libraryId, sourceId, trigger: 'deploy' }),
    );
    try {
      const files = byPath(
        await prisma.snapshotFile.findMany({
          where: { snapshotId, directory: false },
          include: { blob: true },
        }),
      );
      const { manifest, bundle, warnings } = await build(context, app, files);
      const migrations = await migrate(context, app, files, bundle);
      const version = await swapIn(context, app, snapshotId, manifest, bundle);
      return { version, migrations, ...summarize(manifest, bundle), warnings };
    } catch (error) {
      await prisma.snapshot.deleteMany({ where: { id: snapshotId, version: null } });
      throw error;
    }
  } finally {
    await lock.close();
  }
}

async function migrate(
  context: AppsContext,
  app: StoredApp,
  files: Files,
  { modules }: Bundle,
): Promise<string[]> {
  const migrations = [];
  for (const file of files.values()) {
    const [, name] = /^\/migrations\/([^/]+\.sql)$/i.exec(file.path) ?? [];
    if (name) migrations.push({ name, sql: await readSource(context, file, MAX_MIGRATION_MB) });
  }
  if (migrations.length === 0 && Object.keys(modules).length === 0) return [];
  return applyMigrations(context, await workspaceOfApp(context, app), migrations);
}

async function swapIn(
  context: AppsContext,
  app: StoredApp,
  snapshotId: string,
  manifest: Manifest,
  bundle: Bundle,
): Promise<number> {
  const { prisma, vault, caches } = context;
  const caller = requireMember(context.caller);
  const { id: appId, projectId } = app;
  const stored = {
    sealedManifest: vault.seal('app-manifest', JSON.stringify(manifest)),
    bundleJson: JSON.stringify(bundle),
  };
  const number = await prisma.$transaction(async (transaction) => {
    const version = ((await transaction.app.findUniqueOrThrow({ where: { id: appId } })).version ?? 0) + 1;
    await transaction.appVersion.create({
      data: { ...stored, appId, number: version, snapshotId, deployedBy: caller.user.id },
    });
    const defn = { ...(app.defn as object), events: manifest.events, widgets: manifest.widgets };
    await transaction.app.update({
      where: { id: appId },
      data: { version, defn, deployedAt: new Date(), defnUpdatedAt: new Date() },
    });
    await saveAgents(transaction, app, manifest);
    // The one before stays, for the requests that are still using it.
    await transaction.snapshot.deleteMany({ where: { version: { appId, number: { lt: version - 1 } } } });

    const data = { projectId, appId, naturalId: naturalIdOf(app), version, userId: caller.user.id };
    if (!app.editingId) await publish(transaction, { type: 'apps.app-deployed.v1', subject: appId, data });
    await recordActivity(transaction, 'apps.activity-recorded.v1', caller, {
      action: 'appDeployed',
      target: appId,
      details: { version },
    });
    return version;
  });
  caches.forgetViews();
  return number;
}

function summarize(
  { agents, widgets }: Manifest,
  bundle: Bundle,
): Omit<Deployment, 'version' | 'migrations' | 'warnings'> {
  const lines = (files: Bundle['routes']): string[] =>
    files.flatMap(({ methods, pattern }) => methods.map((method) => `${method} ${pattern}`));
  return {
    routes: lines(bundle.routes),
    webhooks: lines(bundle.webhooks),
    tools: bundle.tools.map(({ name }) => name),
    agents: Object.keys(agents),
    widgets: Object.keys(widgets),
  };
}
