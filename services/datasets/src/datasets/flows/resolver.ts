import { mutation } from '@braid/subgraph';
import { presenter } from '@braid/use-cases';
import { flow } from '../../core/content/flow-steps.js';
import type { Dataset } from '../dataset.js';
import { addStep, deleteFlow, deleteStep, setFlow, updateStep } from './edit-flow.js';

export const flowResolvers = [
  mutation('setDatasetFlow', setFlow, { result: presenter(flow, (dataset: Dataset) => dataset.flow ?? []) }),
  mutation('deleteDatasetFlow', deleteFlow),
  mutation('addDatasetFlowStep', addStep),
  mutation('updateDatasetFlowStep', updateStep),
  mutation('deleteDatasetFlowStep', deleteStep),
];
