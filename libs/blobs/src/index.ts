export type { BlobStore } from './blob-store.js';
export { createFolderStore } from './folder-store.js';
