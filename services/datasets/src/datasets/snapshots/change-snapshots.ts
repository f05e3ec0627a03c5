import { requireMember } from '@braid/access';
import { BraidError, refuse } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { toPrismaJson } from '../../storage/prisma-json.js';
import { datasetId } from '../dataset.js';
import { getSnapshot } from './read-snapshots.js';
import { DatasetSnapshot, snapshotsOf } from './snapshot.js';

const MAX_SNAPSHOTS = 100;

export const takeSnapshot = useCase({
  description:
    "Keeps a dataset's rows and fields as they are now. It copies nothing, since stored rows never change.",
  allow: requireMember,
  input: z.strictObject({
    id: datasetId,
    alias: DatasetSnapshot.shape.alias.regex(
      /^[a-z0-9][\w.-]{0,127}$/i,
      'Use up to 128 letters, digits, dots, hyphens and underscores',
    ),
    name: z.string().max(255).optional(),
  }),
  output: DatasetSnapshot,
  async run(context, { id, alias, name = alias }) {
    const { dataset } = await changeContent(context, id, async ({ rows, fields }, { id: datasetId }) => {
      const others = await snapshotsOf(context, [datasetId]);
      if (others.some((each) => each.alias === alias))
        throw new BraidError('CONFLICT', `There is already a snapshot "${alias}".`);
      if (others.length >= MAX_SNAPSHOTS)
        refuse(`A dataset may have ${MAX_SNAPSHOTS} snapshots. Delete one.`);
      const data = { datasetId, alias, name, content: toPrismaJson({ rows, fields }) };
      return { alongside: ({ datasetSnapshot }) => datasetSnapshot.create({ data }) };
    });
    return getSnapshot(context, { id: dataset.id, alias });
  },
});

export const deleteSnapshot = useCase({
  description: 'Deletes a snapshot.',
  allow: requireMember,
  input: getSnapshot.input,
  output: z.void(),
  async run(context, input) {
    await changeContent(context, input.id, async (_content, dataset) => {
      const { id } = await getSnapshot(context, { ...input, id: dataset.id });
      return { alongside: ({ datasetSnapshot }) => datasetSnapshot.delete({ where: { id } }) };
    });
  },
});
