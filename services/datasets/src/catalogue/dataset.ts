import { requireMember } from '@braid/access';
import { naturalIdOf, type Permissions, permissionsOf } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { datasetKind, type StoredDataset } from './ownership.js';

export const datasetName = z.string().trim().min(1).max(255);
export const datasetDescription = z.string().max(10_000).nullish();

export interface Dataset extends Omit<StoredDataset, 'projectId' | 'ownerKey' | 'shares'> {
  naturalId: string;
  /** One of the two is set. */
  owner: { id: string } | null;
  ownerTeam: { id: string } | null;
  shared: boolean;
  permissions: Permissions;
}

export function toDataset({ caller }: DatasetsContext, stored: StoredDataset): Dataset {
  const { projectId, ownerKey, shares, ...dataset } = stored;
  const isTeams = dataset.ownerId.startsWith('team:');
  return {
    ...dataset,
    naturalId: naturalIdOf(dataset),
    owner: isTeams ? null : { id: ownerKey },
    ownerTeam: isTeams ? { id: dataset.ownerId } : null,
    shared: shares.length > 0,
    permissions: permissionsOf(requireMember(caller), stored, datasetKind.editedFrom(stored)),
  };
}
