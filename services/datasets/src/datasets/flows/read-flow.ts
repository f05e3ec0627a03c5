import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { inGraphQL } from '@braid/subgraph';
import { GraphQLInt } from 'graphql';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { contentOf } from '../../core/content/content.js';
import { flow, step, type Step } from '../../core/content/flow-steps.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { datasetId } from '../dataset.js';

/** A URL gives it as text. Anything that is no index names no step, and so is a 404. */
export const stepOfDataset = z.object({
  id: datasetId,
  index: inGraphQL(z.union([z.number(), z.string()]), { type: GraphQLInt }).describe(
    "The step's place in the flow, from 0.",
  ),
});

export function stepAt(steps: Step[], index: number | string): Step {
  const found = /^\d+$/.test(String(index)) ? steps[Number(index)] : undefined;
  if (!found) throw new BraidError('NOT_FOUND', `The flow has no step ${index}.`);
  return found;
}

export const getFlow = useCase({
  description: "The steps of a dataset's flow.",
  allow: requireMember,
  input: z.object({ id: datasetId }),
  output: z.object({ flow }),
  run: async (context, { id }) => ({
    flow: contentOf(await findOwned(datasetKind, context, id, 'read')).flow,
  }),
});

export const getStep = useCase({
  description: "One step of a dataset's flow.",
  allow: requireMember,
  input: stepOfDataset,
  output: step,
  run: async (context, { id, index }) => stepAt((await getFlow(context, { id })).flow, index),
});
