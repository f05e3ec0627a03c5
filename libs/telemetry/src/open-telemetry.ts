import {
  type Context,
  context,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import type { Tracer } from './tracer.js';

const kinds = {
  server: SpanKind.SERVER,
  client: SpanKind.CLIENT,
  consumer: SpanKind.CONSUMER,
  internal: SpanKind.INTERNAL,
};

function traceparentOf(within: Context): string | undefined {
  const carrier: { traceparent?: string } = {};
  propagation.inject(within, carrier);
  return carrier.traceparent;
}

/** The SDK reads the standard OTEL_* variables itself: the endpoint, its headers, the sampler and the batches. */
export function createTracer(serviceName: string): Tracer {
  // Not registered as the global provider, or Apollo's gateway would add spans of its own, with users' text in them.
  const provider = new BasicTracerProvider({
    resource: resourceFromAttributes({ 'service.name': serviceName }).merge(
      detectResources({ detectors: [envDetector] }),
    ),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(new W3CTraceContextPropagator());
  const tracer = provider.getTracer('braid');

  return {
    start(name, { kind, parent, attributes }) {
      const above = parent ? propagation.extract(ROOT_CONTEXT, { traceparent: parent }) : context.active();
      const span = tracer.startSpan(name, { kind: kinds[kind], attributes }, above);
      const within = trace.setSpan(above, span);
      return {
        traceparent: traceparentOf(within) ?? '',
        run: (work) => context.with(within, work),
        end(outcome = {}) {
          if (outcome.failed) span.setStatus({ code: SpanStatusCode.ERROR });
          span.setAttributes(outcome.attributes ?? {}).end();
        },
      };
    },
    current: () => traceparentOf(context.active()),
    // A collector that is down is no fault of this process.
    stop: () => provider.shutdown().catch(() => undefined),
  };
}
