export { startEmbeddedPostgres } from './postgres/embedded-postgres.js';
export { loadServices } from './server/services.js';
