import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { optionalPaging, pageOf, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { contentOf } from '../../core/content/content.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { flag } from '../../core/requests/url-values.js';
import { viewOf } from '../../search/view.js';
import { findField, inOrder } from '../../storage/field.js';
import { DatasetField, toDatasetField } from '../dataset-field.js';
import { datasetId } from '../dataset.js';
import { listRecords } from '../records/read-records.js';

const SAMPLE_SIZE = 3;
const SAMPLED_ROWS = 200;

export const fieldOfDataset = z.object({ id: datasetId, name: z.string() });

export const listFields = useCase({
  description: "A dataset's fields, by position.",
  allow: requireMember,
  input: z.object({
    id: datasetId,
    sample: flag.describe('Whether each comes with a few of its values.'),
    ...optionalPaging,
  }),
  output: pageOf(DatasetField),
  async run(context, { id, sample, ...paged }) {
    const dataset = await findOwned(datasetKind, context, id, 'read');
    const page = sliceOf(inOrder(contentOf(dataset).fields).map(toDatasetField), paged);
    if (!sample) return page;
    const { items: records } = await listRecords(context, { id: dataset.id, limit: SAMPLED_ROWS });
    const items = page.items.map((field) => {
      const values = new Map(records.map(({ [field.name]: value }) => [JSON.stringify(value), value]));
      return {
        ...field,
        sample: [...values.values()].filter((value) => value != null).slice(0, SAMPLE_SIZE),
      };
    });
    return { ...page, items };
  },
});

export const getField = useCase({
  description: 'One field of a dataset.',
  allow: requireMember,
  input: fieldOfDataset,
  output: DatasetField,
  async run(context, { id, name }) {
    const { fields } = contentOf(await findOwned(datasetKind, context, id, 'read'));
    return toDatasetField(findField(fields, name));
  },
});

const mappedField = z.object({
  type: z.string().optional(),
  fields: z.object({ keyword: z.object({ type: z.string() }) }).optional(),
});

export const getMapping = useCase({
  description: "A dataset's fields as an Elasticsearch mapping.",
  allow: requireMember,
  input: z.object({ id: datasetId }),
  output: z.object({ properties: z.record(z.string(), mappedField) }),
  async run(context, { id }) {
    const dataset = await findOwned(datasetKind, context, id, 'read');
    const { rows, fields } = contentOf(dataset);
    const properties = [...viewOf(dataset.id, rows, fields).searchFields.values()].map(
      ({ name, type, owner }): [string, z.output<typeof mappedField>] => {
        if (type === 'string') return [name, { type: 'text', fields: { keyword: { type: 'keyword' } } }];
        return [name, { type: type === 'object' ? owner?.dataType : type }];
      },
    );
    return { properties: Object.fromEntries(properties) };
  },
});
