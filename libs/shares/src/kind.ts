import type { Builder, Holder, TeamRole } from '@braid/access';
import type { RawExecutor } from '@braid/database';
import type { recordActivity } from '@braid/events';

/** A row of a kind's share table. */
export interface StoredShare {
  principalKey: string;
  principalId: string;
  accessLevel: number;
  /** Only where the kind `hasRoles`. */
  roles?: string[];
  createdAt: Date;
  updatedAt: Date;
}

/** The columns that the table of anything with an owner has, and its relation `shares`. */
export interface Owned {
  id: string;
  projectId: string;
  slug: string;
  name: string;
  description: string | null;
  ownerKey: string;
  ownerId: string;
  shares: StoredShare[];
  createdAt: Date;
  updatedAt: Date;
}

/** A Prisma filter that fits any such table. */
export interface OwnedFilter {
  id?: string | { in: string[] };
  projectId?: string;
  slug?: string;
  ownerId?: { in: string[] };
  ownerKey?: string | { in: string[] };
  shares?: { some: { principalKey: { in: string[] } } };
  OR?: OwnedFilter[];
}

/** A kind's two tables, through a Prisma client or transaction. */
export interface OwnedStore<Item> {
  find(where: OwnedFilter): Promise<Item[]>;
  /** Answers false if the owner already has that slug. The transaction is then of no further use. */
  move(id: string, to: Pick<Owned, 'ownerKey' | 'ownerId' | 'slug'>): Promise<boolean>;
  putShare(id: string, holder: Holder, accessLevel: number, roles?: string[]): Promise<StoredShare>;
  /** Without an id, from every item. */
  removeShares(principalKey: string, id?: string): Promise<unknown>;
}

/** What a service says of one kind of thing, to give it owners and shares. */
export interface OwnedKind<Resources, Item extends Owned> {
  /** In the singular, such as `dataset`. It also names audit actions and the `datasetId` of a share. */
  name: string;
  activityEvent: Parameters<typeof recordActivity>[1];
  /** Whether a share also names roles that the thing itself defines. */
  hasRoles?: boolean;
  /** The least role that lets a member of the owning team edit it. */
  editedFrom(item: Item): TeamRole;
  /** For an item whose readers depend on something else. `level` is what its own owner and shares give. */
  adjustLevel?(caller: Builder, item: Item, level: number): number;
  store(resources: Resources): OwnedStore<Item>;
  /** A faster way to those with one id or slug, whoever may see them. */
  lookUp?(resources: Resources, projectId: string, by: 'id' | 'slug', value: string): Promise<Item[]>;
  transaction<Result>(
    resources: Resources,
    work: (store: OwnedStore<Item>, transaction: RawExecutor) => Promise<Result>,
  ): Promise<Result>;
}

/** All that it takes to say who may do what with an item. */
export type Standing = Pick<Owned, 'ownerKey'> & {
  shares: Pick<StoredShare, 'principalKey' | 'accessLevel'>[];
};

export function naturalIdOf({ ownerId, slug }: Pick<Owned, 'ownerId' | 'slug'>): string {
  return `${ownerId}:${slug}`;
}
