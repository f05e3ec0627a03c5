import type { Route } from '@braid/http';
import type { Resources } from './context.js';

export type AppsRoute = Route<Resources>;
type Handle = AppsRoute['handle'];
export type RestRequest = Parameters<Handle>[1];
export type RestReply = Parameters<Handle>[2];

/** A route from its line, such as `GET /api/apps`. One that returns nothing answers 204. */
export function route(
  line: `${AppsRoute['method']} /${string}`,
  handle: Handle,
  {
    status,
    ...options
  }: Pick<AppsRoute, 'entrance' | 'rawBody' | 'body' | 'query'> & { status?: number } = {},
): AppsRoute {
  const [method, url] = line.split(' ') as [AppsRoute['method'], string];
  return {
    method,
    url,
    ...options,
    async handle(context, request, reply) {
      const body = await handle(context, request, reply);
      if (status) reply.status(status);
      else if (body === undefined && reply.statusCode === 200) reply.status(204);
      return body;
    },
  };
}

export const CREATED = { status: 201 };

/** Aborts when the caller leaves before the reply is complete. */
export function whileConnected({ raw }: RestReply): AbortSignal {
  const controller = new AbortController();
  if (raw.destroyed) controller.abort();
  raw.once('close', () => raw.writableFinished || controller.abort());
  return controller.signal;
}
