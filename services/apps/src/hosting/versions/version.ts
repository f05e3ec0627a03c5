import { type Bundle, EMPTY_BUNDLE } from '@braid/sandbox';
import { decodeDocument } from '@braid/text';
import { parse } from 'yaml';
import type { Resources } from '../../context.js';
import { readContent } from '../../files/tree/blobs.js';
import { isServerSide } from '../../files/tree/paths.js';
import { MANIFEST_FILE } from '../../manifest/parse.js';
import { type Manifest, type Role, rolesIn, sections } from '../../manifest/schema.js';
import type { Version } from '../../stores/app-view.js';
import type { Entry, StoredApp } from '../../stores/records.js';
import { storageOf } from '../workspaces/workspace.js';

export const MAX_MANIFEST_MB = 1;

export const byPath = (files: Entry[]): Map<string, Entry> => new Map(files.map((file) => [file.path, file]));

export async function readSource(
  resources: Resources,
  file: Entry | undefined,
  maxMb: number,
): Promise<string> {
  if (!file) return '';
  const name = file.path.slice(1);
  return decodeDocument(await readContent(resources, file.blob, name, maxMb), name);
}

/** From each library's informer.yaml as it is now. One that cannot be read defines none. */
export async function rolesInLibraries(resources: Resources, libraryIds: string[]): Promise<Role[][]> {
  const where = { libraryId: { in: libraryIds }, path: `/${MANIFEST_FILE}` };
  const files = await resources.prisma.file.findMany({ where, include: { blob: true } });
  const roles = new Map<string, Role[]>();
  for (const file of files) {
    try {
      const text = await readSource(resources, file, MAX_MANIFEST_MB);
      roles.set(
        file.libraryId,
        rolesIn((parse(text, { logLevel: 'error' }) as { roles?: unknown } | null)?.roles),
      );
    } catch {
      continue;
    }
  }
  return libraryIds.map((id) => roles.get(id) ?? []);
}

/** Undefined before the app's first deploy, and if it has just been deleted. */
export async function deployedVersionOf(resources: Resources, app: StoredApp): Promise<Version | undefined> {
  if (app.version === null) return undefined;
  return versionOf(resources, app).catch(async (error: unknown) => {
    if (await resources.prisma.app.count({ where: { id: app.id } })) throw error;
    return undefined;
  });
}

/** Until its first deploy, an app serves the files in its library, with their roles but no access or server code. */
export async function versionOf(
  resources: Resources,
  { id: appId, libraryId, version: number }: StoredApp,
): Promise<Version> {
  const { prisma, vault, caches } = resources;
  if (number === null) {
    const files = await prisma.file.findMany({ where: { libraryId }, include: { blob: true } });
    const manifest = {
      ...(sections.parse({}) as Manifest),
      roles: (await rolesInLibraries(resources, [libraryId])).flat(),
    };
    return { files: byPath(files), manifest, bundle: EMPTY_BUNDLE };
  }
  // The library's id tells an app from an earlier one to which a client gave the same id.
  return caches.version(`${libraryId}/${number}`, async () => {
    const { snapshot, sealedManifest, bundleJson, deployedBy, app } =
      await prisma.appVersion.findUniqueOrThrow({
        where: { appId_number: { appId, number } },
        include: {
          snapshot: { include: { files: { include: { blob: true } } } },
          app: { select: { workspace: true } },
        },
      });
    return {
      files: byPath(snapshot.files),
      manifest: JSON.parse(vault.open('app-manifest', sealedManifest)) as Manifest,
      bundle: JSON.parse(bundleJson) as Bundle,
      deployedBy,
      storage: app.workspace ? storageOf(app.workspace) : undefined,
    };
  });
}

/** A build copies `public/` to the root. An app that has no build may keep the folder. */
export function widgetFile(files: Map<string, Entry>, entry: string): Entry | undefined {
  const path = `/${entry.replace(/^\.?\//, '')}`;
  return isServerSide(path) ? undefined : (files.get(path) ?? files.get(`/public${path}`));
}
