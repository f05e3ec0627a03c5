export { findOwned, ownerFields, visibleTo } from './find.js';
export { handOver } from './hand-over.js';
export {
  naturalIdOf,
  type Owned,
  type OwnedKind,
  type OwnedStore,
  type Share,
  type Standing,
} from './kind.js';
export { getOwner, transferOwner } from './owner.js';
export { OwnedType, ownerNamesOf, type Ownership, ownershipOf } from './ownership.js';
export { type Permission, keysOf, levels, mayRead, Permissions, permissionsOf } from './permissions.js';
export { sharingRoutes } from './routes.js';
export { listShares, removeShare, setShare, ShareType } from './shares.js';
