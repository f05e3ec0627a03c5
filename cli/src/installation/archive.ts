import { createHash } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { createGunzip, createGzip } from 'node:zlib';
import { createFolderStore } from '@braid/blobs';
import type { Secrets } from '@braid/settings';
import type { Applied } from './migrations.js';

const FORMAT = 1;
const MANIFEST = 'manifest.json';

/** Names are quoted, ready for SQL. */
export interface SavedTables {
  tables: { name: string; columns: string; file: string }[];
  sequences: { name: string; value: string }[];
}

export interface Contents extends SavedTables {
  createdAt: string;
  keys: Pick<Secrets, 'adminKey' | 'signingKey' | 'encryptionKey'>;
  migrations: Applied;
  storages: string[];
  /** What could not be carried. */
  omissions: string[];
}

/** It is written last, so a folder without one is no backup. */
interface Manifest extends Contents {
  format: number;
  /** The SHA-256 of every other file. */
  files: Record<string, string>;
}

export interface ArchiveWriter {
  write(name: string, content: AsyncIterable<Uint8Array>): Promise<void>;
  has(name: string): boolean;
  finish(contents: Contents): Promise<void>;
}

export interface Archive extends Manifest {
  read(name: string): Promise<Readable>;
}

export const gzip = (content: AsyncIterable<Uint8Array | string>): Readable =>
  pipeline(content, createGzip({ level: 1 }), () => undefined);
export const gunzip = (content: Readable): Readable => pipeline(content, createGunzip(), () => undefined);

export async function createArchive(folder: string): Promise<ArchiveWriter> {
  if ((await readdir(folder).catch(() => [])).length > 0) throw new Error(`${folder} is not empty.`);
  const store = createFolderStore(folder);
  const files: Manifest['files'] = {};
  return {
    async write(name, content) {
      const hash = createHash('sha256');
      async function* hashed(): AsyncGenerator<Uint8Array> {
        for await (const chunk of content) {
          hash.update(chunk);
          yield chunk;
        }
      }
      await store.write(name, hashed());
      files[name] = hash.digest('hex');
    },
    has: (name) => name in files,
    finish: (contents) =>
      store.write(
        MANIFEST,
        Readable.from([Buffer.from(JSON.stringify({ format: FORMAT, ...contents, files }))]),
      ),
  };
}

/** Reads every file once, so that a damaged backup is refused before anything is written. */
export async function openArchive(folder: string): Promise<Archive> {
  const store = createFolderStore(folder);
  const manifest = (await store
    .read(MANIFEST)
    .then(json)
    .catch((cause: unknown) => {
      throw new Error(`${folder} is not a finished backup: its ${MANIFEST} cannot be read.`, { cause });
    })) as Manifest;
  if (manifest.format > FORMAT) throw new Error('A newer Braid made this backup. Upgrade Braid.');

  for (const [name, expected] of Object.entries(manifest.files)) {
    const hash = createHash('sha256');
    const content = await store.read(name).catch(() => undefined);
    for await (const chunk of content ?? []) hash.update(chunk as Buffer);
    if (!content || hash.digest('hex') !== expected)
      throw new Error(`The backup is damaged: ${name} is missing or changed.`);
  }
  return { ...manifest, read: (name) => store.read(name) };
}
