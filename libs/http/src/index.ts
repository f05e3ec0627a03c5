export { halLinks, halList, halPage, halPageSchema, halPages, halResource } from './hal.js';
export { createHttpServer, drain, EXACT_NUMBERS, type HttpServer } from './http-server.js';
export { answersInTime, type Monitoring, serveMonitoring } from './monitoring.js';
export { observeRequests } from './observe-requests.js';
export {
  FLOW_COOKIE_PREFIX,
  type Route,
  type RouteOutline,
  type RouteReply,
  type RouteRequest,
} from './route.js';
export { type RestCall, route } from './use-case-route.js';
export { whenGone } from './when-gone.js';
