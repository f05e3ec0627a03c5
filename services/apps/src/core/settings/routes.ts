import { route } from '@braid/http';
import { readSettings, updateSettings } from './manage-settings.js';

export const settingsRoutes = [
  route('GET', '/api/app-settings', readSettings),
  route('PATCH', '/api/app-settings', updateSettings, { bodyIs: 'sections' }),
];
