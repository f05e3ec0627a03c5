export { MAX_UPLOAD_BYTES, refuseIfTooLarge } from './multipart.js';
export { discardUpload, openUpload, type Upload } from './open.js';
export { chunkProbe, findChunk, receiveUpload, UploadStatus } from './receive.js';
export { uploadRoutes } from './routes.js';
export { startUploads, uploadMigrations } from './start.js';
