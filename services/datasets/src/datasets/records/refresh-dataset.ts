import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { parameterValues } from '../../core/parameters/inputs.js';
import { Dataset, datasetId, toDataset } from '../dataset.js';
import { importIntoDataset } from '../import/import-rows.js';
import { progressId } from '../import/progress.js';

export const refreshRequest = z.strictObject({ progress: progressId, params: parameterValues.optional() });

export const refreshDataset = useCase({
  description:
    'Runs a dataset\'s query, if it has one, and its flow, with the caller\'s rights. `params` hold for this time only, and need the permission "write".',
  allow: requireMember,
  input: refreshRequest.extend({ id: datasetId }),
  output: Dataset,
  async run(context, { id, progress, params }) {
    // Other values give other rows to everyone who reads the dataset.
    const needs = params ? 'write' : 'run';
    const { dataset } = await importIntoDataset(context, id, {
      rows: { from: 'definition', params },
      needs,
      progress,
    });
    return toDataset(context, dataset);
  },
});
