import { type Bundle, EMPTY_BUNDLE } from '@braid/sandbox';
import { decodeDocument } from '@braid/text';
import type { Storage } from '@braid/user-sql';
import { parse } from 'yaml';
import type { Resources } from '../context.js';
import { readContent } from '../files/blobs.js';
import type { Entry } from '../files/store.js';
import { MANIFEST_FILE } from '../manifest/parse.js';
import { type Manifest, type Role, rolesIn, sections } from '../manifest/schema.js';
import type { StoredApp } from '../ownership/kinds.js';
import { storageOf } from '../workspaces/workspace.js';

/** What an app serves. */
export interface Version {
  files: Map<string, Entry>;
  manifest: Manifest;
  bundle: Bundle;
  /** The user whose rights webhooks and agents act with, and who lends the manifest's entries. */
  deployedBy?: string;
  storage?: Storage;
}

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

/** From the library's informer.yaml as it is now. One that cannot be read defines none. */
export async function rolesInLibrary(resources: Resources, libraryId: string): Promise<Role[]> {
  const where = { libraryId_path: { libraryId, path: `/${MANIFEST_FILE}` } };
  const file = await resources.prisma.file.findUnique({ where, include: { blob: true } });
  try {
    const text = await readSource(resources, file ?? undefined, MAX_MANIFEST_MB);
    return rolesIn((parse(text, { logLevel: 'error' }) as { roles?: unknown } | null)?.roles);
  } catch {
    return [];
  }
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
      roles: await rolesInLibrary(resources, libraryId),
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
