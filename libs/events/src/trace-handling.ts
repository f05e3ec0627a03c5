import { isTracing, startSpan } from '@braid/telemetry';
import type { Deliver } from './deliver.js';

/** Gives each event that has a trace a span. The handler sees that span as the event's `traceparent`. */
export function traced(group: string, system: string, handle: Deliver): Deliver {
  if (!isTracing()) return handle;
  const attributes = { 'messaging.system': system, 'messaging.consumer.group.name': group };
  return async (events) => {
    const spans = events.map(({ id, type, traceparent: parent }) =>
      parent
        ? startSpan(`process ${type}`, {
            kind: 'consumer',
            parent,
            attributes: { ...attributes, 'messaging.message.id': id },
          })
        : undefined,
    );
    let failed = true;
    try {
      await handle(events.map((event, index) => ({ ...event, traceparent: spans[index]?.traceparent })));
      failed = false;
    } finally {
      for (const span of spans) span?.end({ failed });
    }
  };
}
