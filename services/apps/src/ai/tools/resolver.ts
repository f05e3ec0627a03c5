import { mutation, query } from '@braid/subgraph';
import {
  deleteAssistant,
  deleteToolkit,
  listAssistants,
  listToolkits,
  saveAssistant,
  saveToolkit,
} from './manage-attachments.js';

const AssistantInput = saveAssistant.input
  .omit({ id: true })
  .partial()
  .meta({ title: 'AssistantInput', description: 'An assistant, which needs its instructions.' });
const rename = { id: 'slug' };

export const attachmentResolvers = [
  query('toolkits', listToolkits),
  query('assistants', listAssistants),
  mutation('saveToolkit', saveToolkit, { inputType: 'ToolkitInput', outside: ['id'], rename }),
  mutation('saveAssistant', saveAssistant, { inputType: AssistantInput, outside: ['id'], rename }),
  mutation('deleteToolkit', deleteToolkit),
  mutation('deleteAssistant', deleteAssistant),
];
