import { requireMember } from '@braid/access';
import { type Ownership, ownershipOf } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { countVisible } from '../data/open-dataset.js';
import { inOrder, type PresentedField, presentField } from '../fields/field.js';
import type { Step } from '../flows/steps.js';
import { bytesIn } from '../store/table.js';
import { contentOf } from './content.js';
import { datasetKind, type StoredDataset } from '../ownership/kinds.js';

export const datasetName = z.string().trim().min(1).max(255);
export const datasetDescription = z.string().max(10_000).nullish();
export const jsonObject = z.record(z.string(), z.json());

export interface Dataset
  extends
    Omit<
      StoredDataset,
      | 'projectId'
      | 'ownerKey'
      | 'shares'
      | 'content'
      | 'favoriteOf'
      | 'esIndex'
      | 'authorKey'
      | 'resultOf'
      | 'resultOfId'
    >,
    Ownership {
  esIndex: string;
  esType: 'data';
  records: number;
  size: number;
  favorite: boolean;
  flow: Step[] | null;
  fields: PresentedField[];
}

export async function toDataset(context: DatasetsContext, stored: StoredDataset): Promise<Dataset> {
  const { projectId, ownerKey, shares, content, favoriteOf, authorKey, resultOf, resultOfId, ...dataset } =
    stored;
  const sharedAsQuery = stored.sharedAsQuery && resultOf !== null;
  const { rows, fields, flow } = contentOf(stored);
  return {
    ...dataset,
    ...ownershipOf(datasetKind, context, stored),
    sharedAsQuery,
    shared: sharedAsQuery || shares.length > 0,
    esIndex: indexLabelOf(stored),
    esType: 'data',
    records: await countVisible(context, stored),
    size: bytesIn(rows),
    favorite: favoriteOf.includes(requireMember(context.caller).user.id),
    flow: flow.length > 0 ? flow : null,
    fields: inOrder(fields).map(presentField),
  };
}

/** Only ever a label. A name that a client chose must not pick an index. */
export const indexLabelOf = ({ id, esIndex }: StoredDataset): string => esIndex ?? `braid-${id}`;
