import { route, type RouteRequest } from '@braid/http';
import { z } from 'zod';
import { flow, step } from '../../core/content/flow-steps.js';
import { datasetDetail } from '../catalogue/resource.js';
import { DATASET } from '../links.js';
import { addStep, deleteFlow, deleteStep, setFlow, updateStep } from './edit-flow.js';
import { getFlow, getStep } from './read-flow.js';

const FLOW = `${DATASET}/flow`;
const STEP = `${FLOW}/:index`;

const stepInBody = { body: step, read: ({ body }: RouteRequest): object => ({ step: body }) };

export const flowRoutes = [
  route('GET', FLOW, getFlow),
  route('PUT', FLOW, setFlow, {
    body: z.union([flow, z.strictObject({ flow })]),
    read: ({ body }) => ({ flow: body }),
    reply: datasetDetail,
  }),
  route('DELETE', FLOW, deleteFlow),
  route('POST', FLOW, addStep, { ...stepInBody, status: 201 }),
  route('GET', STEP, getStep),
  route('PUT', STEP, updateStep, stepInBody),
  route('DELETE', STEP, deleteStep),
];
