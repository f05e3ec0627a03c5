import { halLinks } from '@braid/http';
import type { z } from 'zod';
import { DatasetField } from './dataset-field.js';

export const DATASET = '/api/datasets/:id';

export const pathOfDataset = (reference = ''): string =>
  `/api/datasets/${encodeURIComponent(reference).replace(/%3A/g, ':')}`;

export const withSelfLink = <Item extends object>(
  href: string,
  item: Item,
): Item & { _links: z.output<typeof halLinks> } => ({ _links: { self: { href } }, ...item });

export const FieldResource = DatasetField.extend({ _links: halLinks }).meta({
  title: 'DatasetFieldResource',
});

export const toFieldResource = (dataset: string, field: DatasetField): z.output<typeof FieldResource> =>
  withSelfLink(`${pathOfDataset(dataset)}/fields/${encodeURIComponent(field.name)}`, field);
