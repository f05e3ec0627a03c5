import { mutation, query } from '@braid/subgraph';
import { readSettings, updateSettings } from './manage-settings.js';

export const settingsResolvers = [
  query('appSettings', readSettings),
  mutation('updateAppSettings', updateSettings),
];
