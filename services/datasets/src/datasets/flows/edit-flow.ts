import { requireMember } from '@braid/access';
import { isJsonObject } from '@braid/json';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { type Content, withRows } from '../../core/content/content.js';
import { flow, numbered, step, type Step } from '../../core/content/flow-steps.js';
import { checkFlow } from '../../core/flows/check.js';
import type { StoredDataset } from '../../core/ownership/dataset-readers.js';
import { Dataset, datasetId, toDataset } from '../dataset.js';
import { stepAt, stepOfDataset } from './read-flow.js';

function editFlow(
  context: DatasetsContext,
  id: string,
  change: (steps: Step[]) => Step[],
): Promise<{ dataset: StoredDataset; content: Content }> {
  return changeContent(context, id, async ({ source, flow: steps }) => ({
    flow: await checkFlow(context, source, change(steps)),
  }));
}

/** The list, or an object that has it as `flow`. */
const unwrapped = (given: unknown): unknown =>
  isJsonObject(given) && Object.keys(given).join() === 'flow' ? given.flow : given;

export const setFlow = useCase({
  description: "Replaces the steps of a dataset's flow. They run at its next import or refresh.",
  allow: requireMember,
  input: z.object({ id: datasetId, flow: z.preprocess(unwrapped, flow) }),
  output: Dataset,
  run: async (context, { id, flow }) => toDataset(context, (await editFlow(context, id, () => flow)).dataset),
});

export const addStep = useCase({
  description: "Adds a step to the end of a dataset's flow.",
  allow: requireMember,
  input: z.object({ id: datasetId, step }),
  output: step,
  async run(context, { id, step }) {
    const { flow } = (await editFlow(context, id, (steps) => [...steps, step])).content;
    return stepAt(flow, flow.length - 1);
  },
});

export const updateStep = useCase({
  description: "Replaces one step of a dataset's flow.",
  allow: requireMember,
  input: stepOfDataset.extend({ step }),
  output: step,
  async run(context, { id, index, step }) {
    const { content } = await editFlow(context, id, (steps) =>
      steps.with(steps.indexOf(stepAt(steps, index)), step),
    );
    return stepAt(content.flow, index);
  },
});

export const deleteStep = useCase({
  description:
    "Removes one step of a dataset's flow. The rest is not checked, so steps that depend on one another can go in any order.",
  allow: requireMember,
  input: stepOfDataset,
  output: z.void(),
  async run(context, { id, index }) {
    await changeContent(context, id, ({ flow: steps }) => ({
      flow: numbered(steps.toSpliced(steps.indexOf(stepAt(steps, index)), 1)),
    }));
  },
});

export const deleteFlow = useCase({
  description: "Removes a dataset's flow. Its source rows show again at once.",
  allow: requireMember,
  input: z.object({ id: datasetId }),
  output: z.void(),
  async run(context, { id }) {
    await changeContent(context, id, (content) => ({
      flow: [],
      ...withRows(content, content.source, content.source),
    }));
  },
});
