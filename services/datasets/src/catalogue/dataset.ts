import { z } from 'zod';
import type { Dataset as StoredDataset } from '../generated/client.js';

export const datasetName = z.string().trim().min(1).max(255);
export const datasetDescription = z.string().max(10_000).nullish();

export interface Dataset extends Omit<StoredDataset, 'projectId' | 'ownerUserId'> {
  naturalId: string;
  owner: { id: string };
}

export function toDataset({ projectId, ownerUserId, ...dataset }: StoredDataset): Dataset {
  return { ...dataset, naturalId: `${dataset.ownerId}:${dataset.slug}`, owner: { id: ownerUserId } };
}
