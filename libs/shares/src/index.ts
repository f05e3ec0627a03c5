export { findAllOwned, findOwned, ownerFields, visibleTo } from './find.js';
export { handOver } from './hand-over.js';
export {
  naturalIdOf,
  type Owned,
  type OwnedKind,
  type OwnedStore,
  type Standing,
  type StoredShare,
} from './kind.js';
export {
  OwnedFields,
  ownedFieldsOf,
  ownedIdOf,
  OwnerNames,
  ownerNamesOf,
  ownerReferences,
  type Ownership,
  ownershipOf,
  type Shareable,
} from './ownership.js';
export { type Permission, keysOf, levels, mayRead, Permissions, permissionsOf } from './permissions.js';
export { sharingResolvers } from './resolver.js';
export { ownerAndShareRoutes } from './routes.js';
export { Share } from './share.js';
