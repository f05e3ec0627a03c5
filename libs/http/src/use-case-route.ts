import type { Context, Presenter, UseCase } from '@braid/use-cases';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Route, RouteOutline, RouteRequest } from './route.js';

/** What a REST presenter knows of the call. */
export interface RestCall<Resources = unknown> {
  context: Context<Resources>;
  request: RouteRequest;
  reply: FastifyReply;
}

interface Options<Resources, Input, Output> extends Pick<
  RouteOutline,
  'summary' | 'entrance' | 'protocol' | 'exactNumbers' | 'body' | 'query'
> {
  /** For a route that admits fewer callers than its use case does. */
  allow?: (caller: Context<Resources>['caller']) => unknown;
  headers?: Record<string, string>;
  /** 200 by default, or 204 for a use case with no output. */
  status?: number;
  /** Where the reply is not the use case's output as it is. */
  reply?: Presenter<z.output<Output>, RestCall<Resources>>;
  location?: (output: z.output<Output>) => string;
  /** Where the fields that are not in the path come from: by default the URL for GET and DELETE, and else the body. */
  from?: 'query' | 'body';
  /** Fields that this route sets itself. */
  given?: Partial<z.input<Input>>;
  /** The field that takes the whole body, such as a list of operations. */
  bodyIs?: keyof z.input<Input> & string;
  /** The field that takes the rest of the path, where the URL ends in `*`. */
  wildcard?: keyof z.input<Input> & string;
  /** For a request that spells the input its own way. Describe that way in `body` or `query`. */
  read?: (request: RouteRequest) => object;
}

type ParameterOf<Url> = Url extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParameterOf<Rest>
  : Url extends `${string}:${infer Name}`
    ? Name
    : never;

/** Each parameter in the URL must be a field of the input. */
type UrlFor<Url, Input> = [ParameterOf<Url>] extends [keyof z.input<Input>] ? Url : never;

/** A REST route that runs a use case. Its validation and its OpenAPI entry are the use case's own. */
export function route<Resources, Url extends string, Input extends z.ZodObject, Output extends z.ZodType>(
  method: RouteOutline['method'],
  url: Url & UrlFor<Url, NoInfer<Input>>,
  useCase: UseCase<Resources, Input, Output>,
  options: NoInfer<Options<Resources, Input, Output>> = {},
): Route<Resources> {
  const {
    allow,
    headers = {},
    reply: shown,
    location,
    given = {},
    read,
    status: chosen,
    from: source,
    bodyIs,
    wildcard,
    ...outline
  } = options;
  const isEmpty = (shown?.schema ?? useCase.output) instanceof z.ZodVoid;
  const status = chosen ?? (isEmpty ? 204 : 200);
  const from = source ?? (method === 'GET' || method === 'DELETE' ? 'query' : 'body');
  const inPath = [...url.matchAll(/:(\w+)/g)].map(([, name = '']) => name);
  const sent = without(useCase.input, [...inPath, wildcard ?? '', ...Object.keys(given)]);

  function inputOf(request: RouteRequest): unknown {
    // A route that takes nothing there ignores it, as it would a parameter that only defeats a cache.
    const named = bodyIs ? { [bodyIs]: request.body } : request[from];
    const fields = read ? read(request) : sent ? (named ?? {}) : {};
    const isObject = typeof fields === 'object' && !Array.isArray(fields);
    const params = Object.fromEntries(inPath.map((name) => [name, request.params[name]]));
    if (wildcard) params[wildcard] = request.params['*'];
    return isObject ? { ...fields, ...params, ...given } : fields;
  }

  return {
    method,
    url,
    summary: useCase.description.replace(/(?<=\.) .*/s, ''),
    description: useCase.description,
    path: z.object(Object.fromEntries(inPath.map((name) => [name, useCase.input.shape[name] as z.ZodType]))),
    ...(sent && !read && { [from]: bodyIs ? (sent.shape[bodyIs] as z.ZodType) : sent }),
    replies: { [status]: isEmpty ? null : (shown?.schema ?? useCase.output) },
    ...outline,
    async handle(context, request, reply) {
      allow?.(context.caller);
      // `read` may refuse the input, and the wrong kind of caller must be refused first.
      if (read) useCase.allow(context.caller);
      const output = await useCase(context, inputOf(request) as z.input<Input>);
      reply.status(status).headers(headers);
      if (location) reply.header('location', location(output));
      return shown ? shown.present(output, { context, request, reply }) : output;
    },
  };
}

/** Undefined if no field is left. `omit` would refuse a schema that has refinements. */
function without(schema: z.ZodObject, keys: string[]): z.ZodObject | undefined {
  const kept = Object.entries(schema.shape).filter(([key]) => !keys.includes(key));
  return kept.length > 0
    ? schema.clone({ ...schema.def, shape: Object.fromEntries(kept), checks: [] })
    : undefined;
}
