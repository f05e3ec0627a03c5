export {
  createOutbound,
  type Outbound,
  type OutboundRequest,
  type OutboundResponse,
  type OutboundStream,
} from './outbound.js';
export { retryAfterMs } from './retry-after.js';
