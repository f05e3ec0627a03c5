import { refuse } from '@braid/errors';
import type { RouteRequest } from '@braid/http';
import { isJsonObject } from '@braid/json';
import type { z } from 'zod';

/**
 * The route options for a PUT to which clients send back what they read, with their changes. Such a body still has
 * its `_links`, and only the keys of `editable` count. In any other body an unknown key is a mistake, and is refused.
 */
export function acceptsRoundTrip(editable: z.ZodObject): {
  body: z.ZodObject;
  read: (request: RouteRequest) => object;
} {
  return {
    body: editable,
    read({ body = {}, params }) {
      if (!isJsonObject(body)) refuse('The body must be an object.');
      if ('_links' in body)
        return Object.fromEntries(Object.entries(body).filter(([key]) => Object.hasOwn(editable.shape, key)));
      // The URL's value would win, and a rename would seem to have worked.
      const fixed = Object.keys(params).find((key) => key in body);
      return fixed ? refuse(`${fixed}: This cannot be changed.`) : body;
    },
  };
}
