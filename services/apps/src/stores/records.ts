import { Prisma } from '../generated/client.js';

export const withShares = { shares: true } as const;
export type StoredApp = Prisma.AppGetPayload<{ include: typeof withShares }>;
export type StoredLibrary = Prisma.LibraryGetPayload<{ include: typeof withShares }>;

export function isTaken(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
}

/** A file's bytes. Null stands for none at all. */
export type Content = { id: string; size: bigint } | null;

/** A file or folder of a library, a snapshot or a deployed version. */
export interface Entry {
  path: string;
  directory: boolean;
  contentType: string | null;
  blob: Content;
}
