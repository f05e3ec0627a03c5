export { createLog, hideInLogs } from './log.js';
export { gauge, latency, METRICS_CONTENT_TYPE, readMetrics, type Sample } from './metrics.js';
export type { Span } from './tracer.js';
export { currentTraceparent, inSpan, isTracing, startSpan, startTracing } from './tracing.js';
