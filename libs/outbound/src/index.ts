export {
  createOutbound,
  type Outbound,
  type OutboundRequest,
  type OutboundResponse,
  type OutboundStream,
} from './outbound.js';
export { checkHost } from './address-guard.js';
export { resolveHost } from './resolve-host.js';
export { retryAfterMs } from './retry-after.js';
export { postWebhook, type WebhookOutcome, webhookSignature } from './webhook.js';
