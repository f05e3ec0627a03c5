import { route } from '@braid/http';
import {
  deleteAssistant,
  deleteToolkit,
  listAssistants,
  listToolkits,
  saveAssistant,
  saveToolkit,
} from './manage-attachments.js';

export const attachmentRoutes = [
  route('GET', '/api/toolkits', listToolkits),
  route('PUT', '/api/toolkits/:id', saveToolkit),
  route('DELETE', '/api/toolkits/:id', deleteToolkit),
  route('GET', '/api/assistants', listAssistants),
  route('PUT', '/api/assistants/:id', saveAssistant),
  route('DELETE', '/api/assistants/:id', deleteAssistant),
];
