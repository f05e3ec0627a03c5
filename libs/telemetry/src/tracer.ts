import type { Attributes } from '@opentelemetry/api';

export interface SpanOptions {
  kind: 'server' | 'client' | 'consumer' | 'internal';
  /** A W3C `traceparent`. Left out, the parent is the span that is running. */
  parent?: string;
  attributes?: Attributes;
}

export interface Span {
  traceparent: string;
  /** Makes this the parent of the spans that `work` starts. */
  run<Result>(work: () => Result): Result;
  end(outcome?: { failed?: boolean; attributes?: Attributes }): void;
}

export interface Tracer {
  start(name: string, options: SpanOptions): Span;
  current(): string | undefined;
  stop(): Promise<void>;
}
