export {
  connect,
  type Database,
  openDatabase,
  prismaAdapter,
  type Queryable,
  type RawExecutor,
  transaction,
} from './database.js';
export { listen } from './listen.js';
export { prepareLocks } from './lock-tables.js';
export { listMigrations, migrate, refuseNewer } from './migrate.js';
export { watchPools } from './pool-metrics.js';
export { type Loop, repeat } from './repeat.js';
export { isLocked, type LockMode, type LockSession, openLockSession } from './session-locks.js';
export { lockUntilCommit, tryLockUntilCommit } from './transaction-locks.js';
export { createKeyedLimiter } from './keyed-limiter.js';
export { isUuid } from './uuid.js';
