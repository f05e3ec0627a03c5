import { mutation, query, relationById } from '@braid/subgraph';
import { App, findApps } from '../core/app.js';
import { listDevices, registerDevice, removeDevice } from './devices.js';
import { getMessage, listMessages, retryMessage } from './history.js';
import { markRead, readInbox } from './inbox.js';
import { Notification } from './inbox.js';

const oneMessage = { rename: { id: 'appId', messageId: 'id' } };

export const messageResolvers = [
  query('appMessages', listMessages, { rename: { id: 'appId' } }),
  query('appMessage', getMessage, oneMessage),
  mutation('retryAppMessage', retryMessage, oneMessage),
  query('inbox', readInbox),
  mutation('markNotificationRead', markRead),
  query('devices', listDevices),
  mutation('registerDevice', registerDevice),
  mutation('removeDevice', removeDevice),
  relationById(Notification, 'app', {
    description: 'The app that sent it. Null unless the caller may see that app.',
    output: App,
    idOf: (notification) => notification.appId,
    find: findApps,
  }),
];
