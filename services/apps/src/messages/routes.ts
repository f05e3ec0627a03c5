import { route } from '@braid/http';
import { listDevices, registerDevice, removeDevice } from './devices.js';
import { getMessage, listMessages, retryMessage } from './history.js';
import { markRead, readInbox } from './inbox.js';

export const messageRoutes = [
  route('GET', '/api/apps/:id/messages', listMessages),
  route('GET', '/api/apps/:id/messages/:messageId', getMessage),
  route('POST', '/api/apps/:id/messages/:messageId/_retry', retryMessage),
  route('GET', '/api/inbox', readInbox),
  route('POST', '/api/inbox/:id/_read', markRead),
  route('GET', '/api/devices', listDevices),
  route('POST', '/api/devices', registerDevice, { status: 201 }),
  route('DELETE', '/api/devices/:id', removeDevice),
];
