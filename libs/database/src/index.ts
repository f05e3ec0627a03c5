export {
  connect,
  type Database,
  openDatabase,
  prismaAdapter,
  type Queryable,
  transaction,
} from './database.js';
export { listen } from './listen.js';
export { type LockMode, type LockSession, lockKey, openLockSession } from './locks.js';
export { migrate } from './migrate.js';
export { type Loop, repeat } from './repeat.js';
export { isUuid } from './uuid.js';
