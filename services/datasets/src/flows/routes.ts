import type { Route } from '@braid/http';
import { describeDataset } from '../catalogue/get-dataset.js';
import { answering, DATASET, detailToHal, withoutBody } from '../catalogue/hal.js';
import type { Resources } from '../context.js';
import { addStep, deleteFlow, deleteStep, getFlow, getStep, setFlow, updateStep } from './edit-flow.js';

const FLOW = `${DATASET}/flow`;
const STEP = `${FLOW}/:index`;

export const flowRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: FLOW,
    handle: async (context, { params }) => ({ flow: await getFlow(context, params.id) }),
  },
  {
    method: 'PUT',
    url: FLOW,
    handle: async (context, { params, body }) =>
      detailToHal(await describeDataset(context, (await setFlow(context, params.id, body)).dataset)),
  },
  {
    method: 'DELETE',
    url: FLOW,
    handle: withoutBody((context, { params }) => deleteFlow(context, params.id)),
  },
  {
    method: 'POST',
    url: FLOW,
    body: addStep.input,
    handle: answering(201, (context, { params, body }) => addStep(context, params.id, body)),
  },
  { method: 'GET', url: STEP, handle: (context, { params }) => getStep(context, params.id, params.index) },
  {
    method: 'PUT',
    url: STEP,
    body: updateStep.input,
    handle: (context, { params, body }) => updateStep(context, params.id, params.index, body),
  },
  {
    method: 'DELETE',
    url: STEP,
    handle: withoutBody((context, { params }) => deleteStep(context, params.id, params.index)),
  },
];
