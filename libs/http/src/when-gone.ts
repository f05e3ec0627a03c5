import type { ServerResponse } from 'node:http';
import type { WhenGone } from '@braid/use-cases';

export function whenGone(response: ServerResponse): WhenGone {
  let controller: AbortController | undefined;
  return () => {
    if (!controller) {
      const made = (controller = new AbortController());
      if (response.closed) made.abort();
      response.once('close', () => response.writableFinished || made.abort());
    }
    return controller.signal;
  };
}
