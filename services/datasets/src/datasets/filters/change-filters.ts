import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { openDataset } from '../../core/content/open-dataset.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { displayName } from '../../core/ownership/naming.js';
import { criteriaQuery } from '../../search/dsl/criteria.js';
import { findField } from '../../storage/field.js';
import { datasetId } from '../dataset.js';
import { DatasetFilter, filterId, findFilter, toFilter } from './filter.js';
import { getFilter } from './read-filters.js';

const { criteria, fields, public: isPublic } = DatasetFilter.shape;
const wholeFilter = z.strictObject({
  name: displayName,
  criteria,
  fields: fields.optional(),
  public: isPublic.optional(),
});
export const filterChanges = wholeFilter.partial();

export const saveFilter = useCase({
  description:
    'Saves a filter: without `filterId`, a new one. Any reader may keep private filters, and public ones need the permission "write".',
  allow: requireMember,
  input: filterChanges.extend({ id: datasetId, filterId: filterId.optional() }),
  output: DatasetFilter,
  async run(context, { id, filterId, ...given }) {
    const { scope, view } = await openDataset(context, id);
    const { datasetId } = view;
    const old = filterId === undefined ? undefined : await findFilter(context, datasetId, filterId);
    const kept = old && { name: old.name, criteria: old.criteria, fields: old.fields, public: old.public };
    const data = parseInput(wholeFilter, { ...kept, ...given });
    if (data.public === true || old?.public) await findOwned(datasetKind, context, datasetId, 'write');
    criteriaQuery(scope, data.criteria);
    for (const name of data.fields ?? []) findField(view.fields, name);

    const { datasetFilter } = context.prisma;
    if (old) return toFilter(await datasetFilter.update({ where: { id: old.id }, data }));
    const { user } = context.caller;
    return toFilter(
      await datasetFilter.create({ data: { ...data, datasetId, ownerKey: user.id, ownerId: user.username } }),
    );
  },
});

export const deleteFilter = useCase({
  description: 'Deletes a saved filter.',
  allow: requireMember,
  input: getFilter.input,
  output: z.void(),
  async run(context, input) {
    const filter = await getFilter(context, input);
    if (filter.public) await findOwned(datasetKind, context, filter.datasetId, 'write');
    await context.prisma.datasetFilter.deleteMany({ where: { id: filter.id } });
  },
});
