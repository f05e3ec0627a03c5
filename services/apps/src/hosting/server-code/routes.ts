import { route } from '@braid/http';
import { wrappedIn } from '@braid/use-cases';
import { listLogs } from './logs.js';
import { listWebhooks, rotateWebhookToken } from './webhooks.js';

const webhooks = wrappedIn('webhooks', listWebhooks.output);

export const serverCodeRoutes = [
  route('GET', '/api/apps/:id/logs', listLogs, { reply: wrappedIn('logs', listLogs.output) }),
  route('GET', '/api/apps/:id/webhooks', listWebhooks, { reply: webhooks }),
  route('POST', '/api/apps/:id/webhooks/_rotate', rotateWebhookToken, { reply: webhooks }),
];
