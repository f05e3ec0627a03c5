import type { Span, SpanOptions, Tracer } from './tracer.js';

/** Until it is set, tracing costs one comparison: following async context slows every promise in the process. */
let tracer: Tracer | undefined;

/** Returns the function that sends the last spans. */
export async function startTracing(serviceName: string): Promise<() => Promise<void>> {
  const started = (tracer = (await import('./open-telemetry.js')).createTracer(serviceName));
  return () => started.stop();
}

export const isTracing = (): boolean => tracer !== undefined;

export const currentTraceparent = (): string | undefined => tracer?.current();

export const startSpan = (name: string, options: SpanOptions): Span | undefined =>
  tracer?.start(name, options);

/** Joins a trace, but never begins one. `outcomeOf` reads a result that does not fail by throwing. */
export function inSpan<Result>(
  name: string,
  options: SpanOptions,
  work: () => Promise<Result>,
  outcomeOf?: (result: Result) => Parameters<Span['end']>[0],
): Promise<Result> {
  if (!tracer || !(options.parent ?? tracer.current())) return work();
  const span = tracer.start(name, options);
  const result = span.run(work);
  result.then(
    (value) => span.end(outcomeOf?.(value)),
    () => span.end({ failed: true }),
  );
  return result;
}
