import { mutation, query } from '@braid/subgraph';
import { listRecords } from './read-records.js';
import { refreshDataset } from './refresh-dataset.js';
import { searchDataset } from './search-dataset.js';
import { addRecords, clearRecords, replaceRecords } from './write-records.js';

export const recordResolvers = [
  query('datasetRecords', listRecords),
  query('searchDataset', searchDataset),
  mutation('addDatasetRecords', addRecords, { inputType: 'DatasetRecordsInput', outside: ['id'] }),
  mutation('replaceDatasetRecords', replaceRecords, { inputType: 'DatasetRecordsInput', outside: ['id'] }),
  mutation('clearDatasetRecords', clearRecords),
  mutation('refreshDataset', refreshDataset),
];
